/** The best split of the resource for a given order. Internal. */
@NullMarked
package org.hasten.solver.allocation;

import org.jspecify.annotations.NullMarked;
