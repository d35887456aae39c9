/** What one cell's text means: a number, a duration, a date, a priority, an id or a list. */
@Internal
@NullMarked
package org.hasten.format.table.cells;

import org.hasten.model.Internal;
import org.jspecify.annotations.NullMarked;
