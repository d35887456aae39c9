package org.hasten.format.table.rows;

import java.util.List;
import java.util.Optional;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.settings.SettingLabels;
import org.hasten.format.table.sheet.Row;
import org.hasten.text.Message;

/**
 * Warns of rows that may not be what they are taken for: settings, and numbers above the header.
 */
final class RowsAround {
  private final Header header;
  private final List<Column> mainColumns;
  private final TableWarnings warnings;

  RowsAround(ColumnMapping mapping) {
    header = mapping.header();
    mainColumns = mapping.mainColumns();
    warnings = mapping.warnings();
  }

  void checkJob(Row row) {
    checkSetting(row);
    if (row.hidden()) {
      warnings.addDoubtAbout(row.number(), "table.hiddenRow");
    }
  }

  /** "Budget, 500" under the jobs reads as one more of them. It has a name and one value. */
  private void checkSetting(Row row) {
    if (row.cells().size() == 2
        && row.cells().get(0).text().chars().noneMatch(Character::isDigit)) {
      SettingLabels.statedIn(row)
          .ifPresent(
              name ->
                  warnings.tally(
                      name,
                      Message.of("table.settingBelow", row.number(), SettingLabels.term(name)),
                      true));
    }
  }

  void checkAbove(Row row) {
    Optional<String> setting = SettingLabels.statedIn(row);
    if (setting.isPresent()) {
      warnings.addAbout(
          setting.get(), "table.settingAbove", row.number(), SettingLabels.term(setting.get()));
    } else if (mainColumns.stream()
        .anyMatch(column -> Numeral.isNumber(row.cell(column.index()).text()))) {
      warnings.addDoubt("table.numbersAbove", row.number(), header.row().number());
    }
  }
}
