/** The peer for the classic problems: CP-SAT, with a model for each kind. All times are whole. */
@NullMarked
package org.hasten.bench.cpsat;

import org.jspecify.annotations.NullMarked;
