/** A whole problem, packed into a link. */
@NullMarked
package org.hasten.format.link;

import org.jspecify.annotations.NullMarked;
