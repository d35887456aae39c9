/** The calculator's form: what was typed, and the problem that it states. */
@NullMarked
package org.hasten.page.sheet;

import org.jspecify.annotations.NullMarked;
