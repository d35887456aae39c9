package org.hasten.format.table.jobs;

import java.util.regex.Pattern;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.rows.Table;
import org.hasten.model.JobList;
import org.hasten.text.Message;

/**
 * Warns of a name such as "Tom & Anna" under machines. It would be a third machine, on which a job
 * runs while both do others.
 */
public final class Teams {
  private static final String TEAM = "table.team";
  private static final Pattern TOGETHER = Pattern.compile("(?i)\\S ?(?:[&+/和]| and ) ?\\S");

  private Teams() {}

  public static void report(Table table) {
    table.columns(JobList.MACHINES.key()).forEach(column -> report(table, column));
  }

  /** Where the machines are listed, a name is one of them or is refused. */
  public static void withdraw(Table table) {
    table.warnings().withdraw(TEAM, "");
  }

  private static void report(Table table, Column column) {
    for (int row = 0; row < table.size(); row++) {
      String text = table.cell(row, column).trimmed();
      if (TOGETHER.matcher(text).find() && !Ids.meansNoChoice(text)) {
        Message team = Message.of(TEAM, table.rowNumber(row), column.letters(), Message.clip(text));
        table.warnings().addOnce(team, true);
      }
    }
  }
}
