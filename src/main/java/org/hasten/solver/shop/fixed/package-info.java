/** Methods for the classical shops, in which every job's duration is fixed. Internal. */
@NullMarked
package org.hasten.solver.shop.fixed;

import org.jspecify.annotations.NullMarked;
