package org.hasten.format.table.jobs;

import java.util.regex.Pattern;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.rows.Table;
import org.hasten.model.JobList;
import org.hasten.text.Message;

/** Knows where the shop's columns mean something else to Hasten than they may to their author. */
public final class ShopGaps {
  private static final String TEAM = "table.team";
  private static final Pattern TOGETHER = Pattern.compile("(?i)\\S ?(?:[&+/和]| and ) ?\\S");

  private static final Pattern NO_CHOICE =
      Pattern.compile("(?i)n/?a|nan|null|none|any|all|tb[acd]|unassigned|\\*|无|不限|任意|待定");

  private ShopGaps() {}

  /** Whether a cell under machines or families says that the job has none in particular. */
  static boolean meansNoChoice(String text) {
    return NO_CHOICE.matcher(text).matches();
  }

  /** "Tom & Anna" would be a third machine, on which a job runs while both do others. */
  public static void reportTeams(Table table) {
    table.columns(JobList.MACHINES.key()).forEach(column -> reportTeams(table, column));
  }

  /** Where the machines are listed, a name is one of them or is refused. */
  public static void withdrawTeams(Table table) {
    table.warnings().withdraw(TEAM, "");
  }

  private static void reportTeams(Table table, Column column) {
    for (int row = 0; row < table.size(); row++) {
      String text = table.cell(row, column).trimmed();
      if (TOGETHER.matcher(text).find() && !meansNoChoice(text)) {
        Message team = Message.of(TEAM, table.rowNumber(row), column.letters(), Message.clip(text));
        table.warnings().addOnce(team, true);
      }
    }
  }
}
