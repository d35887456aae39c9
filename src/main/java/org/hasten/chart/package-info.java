/** Draws plans and curves as SVG, for the pages and as files. */
@NullMarked
package org.hasten.chart;

import org.jspecify.annotations.NullMarked;
