package org.hasten.format.table.shop;

import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The shop's sheets, and the names that people give their tabs. */
public enum OwnSheet {
  MACHINES(
      "workbook.sheet.machines",
      "machines?(list)?|workcent(er|re)s?|equipment|(机器|设备|机台)(表|清单|列表)?"),
  CHANGEOVERS("workbook.sheet.changeovers", ".*(changeover|换型|换模|切换).*|setup(s|times?|matrix)"),
  CALENDAR(
      "workbook.sheet.calendar",
      "(work|working|shop|shift)?calendar|shifts?(plan)?|workinghours|(public|bank)?holidays?"
          + "|.*日历|班次表?|节?假日|假期");

  private final String titleKey;
  private final Pattern names;

  OwnSheet(String titleKey, String names) {
    this.titleKey = titleKey;
    this.names = Pattern.compile("(?:" + names + ")\\d*");
  }

  public String title(Language language) {
    return Message.of(titleKey).in(language);
  }

  boolean isNameOf(Sheet sheet) {
    return ShopCells.isHeading(new Cell(0, Cell.Kind.TEXT, sheet.name()), names);
  }
}
