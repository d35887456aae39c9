/** The pages to read: how Hasten works, and the reference of its API. */
@NullMarked
package org.hasten.page.guide;

import org.jspecify.annotations.NullMarked;
