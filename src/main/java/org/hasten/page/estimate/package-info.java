/** The page that estimates jobs from a log of past runs. */
@NullMarked
package org.hasten.page.estimate;

import org.jspecify.annotations.NullMarked;
