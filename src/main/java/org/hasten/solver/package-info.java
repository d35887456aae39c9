/** Finds the plan for a problem, and proves how good it is. */
@NullMarked
package org.hasten.solver;

import org.jspecify.annotations.NullMarked;
