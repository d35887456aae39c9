/** A plan as the calculator explains it. */
@NullMarked
package org.hasten.page.report;

import org.jspecify.annotations.NullMarked;
