/** Files as rows of cells, whatever the cells mean: delimited text and xlsx workbooks. */
@NullMarked
package org.hasten.format.table.sheet;

import org.jspecify.annotations.NullMarked;
