/** The one sequencing problem that every case comes down to. Internal. */
@NullMarked
package org.hasten.solver.sequencing;

import org.jspecify.annotations.NullMarked;
