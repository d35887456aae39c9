package org.hasten.format.table.rows;

import java.util.List;
import org.hasten.model.Fault;

/** A table whose rows have been read as jobs or as runs. */
public interface ReadTable {
  /** The first cells that cannot be read. */
  List<Fault> faults();
}
