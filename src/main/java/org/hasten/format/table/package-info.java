/** Spreadsheets as people keep them: job tables and logs of runs in, plans out. */
@NullMarked
package org.hasten.format.table;

import org.jspecify.annotations.NullMarked;
