/** What Hasten says to people, in their language. */
@NullMarked
package org.hasten.text;

import org.jspecify.annotations.NullMarked;
