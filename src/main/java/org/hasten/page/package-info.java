/** The pages: their routes, and what every one of them needs. */
@NullMarked
package org.hasten.page;

import org.jspecify.annotations.NullMarked;
