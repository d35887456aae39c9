/** The search for an order, and its proof, where jobs respond to resource differently. Internal. */
@NullMarked
package org.hasten.solver.mixed;

import org.jspecify.annotations.NullMarked;
