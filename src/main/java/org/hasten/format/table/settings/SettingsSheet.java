package org.hasten.format.table.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hasten.format.json.CalendarJson;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.ExportMarker;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.Faults;
import org.hasten.model.Fields;
import org.hasten.model.Place;
import org.hasten.model.RequestField;
import org.hasten.text.Decimals;
import org.hasten.text.Message;
import org.hasten.text.Spelling;

/** Reads the sheet of a workbook that has a setting's name and value in each row. */
public final class SettingsSheet {
  /** The first cell of such a sheet. The format's version stands beside it. */
  public static final String MARK = "Hasten format";

  private static final int ROWS_READ = 5_000;

  private SettingsSheet() {}

  public static boolean isOn(Sheet sheet) {
    return sheet.head(1).stream().anyMatch(row -> row.cells().get(0).trimmed().equals(MARK));
  }

  /** The format that the sheet's first row states. */
  public static int version(Sheet sheet) {
    Row first = sheet.head(1).get(0);
    return ExportMarker.knownVersion(first.cell(first.cells().get(0).column() + 1).trimmed());
  }

  /**
   * The settings on the sheet, with their numbers in plain form. Results are passed over, and so,
   * with a warning, are settings that the version does not have.
   */
  public static Map<String, String> read(Sheet sheet, int version, TableWarnings warnings) {
    List<String> known = fields(version).stream().map(RequestField::key).toList();
    Map<String, String> settings = new LinkedHashMap<>();
    Faults faults = new Faults();
    sheet.read(
        row -> {
          String label = row.cells().get(0).shown();
          String name = SettingLabels.setting(label).orElse(label);
          Cell value = row.cell(row.cells().get(0).column() + 1);
          Fault.Cell at = new Fault.Cell(row.number(), Cell.letters(value.column()));
          Consumer<Message> fault =
              message -> faults.add(Header.fault(sheet, Place.ROOT.child(name), at, message));
          if (value.isBlank()) {
            return row.number() < ROWS_READ;
          }
          if (settings.containsKey(name)) {
            fault.accept(Message.of("table.repeatedSetting", label));
          } else if (known.contains(name)
              || (version > 1 && name.equals(CalendarJson.START))
              || LongSettings.isFurtherPart(name)) {
            settings.put(name, text(name, value, fault));
            value.scale().ifPresent(unit -> warnings.addDoubt("workbook.settingUnit", label));
          } else if (SettingTexts.NAMES.contains(name)) {
            warnings.addAbout(name, "table.unaskedSetting", name);
          } else {
            Spelling.near(name, known)
                .filter(meant -> Spelling.distance(name, meant) <= 2)
                .ifPresent(meant -> fault.accept(Message.of("table.misspeltSetting", name, meant)));
          }
          return row.number() < ROWS_READ;
        });
    faults.refuseIfAny();
    return settings;
  }

  private static String text(String name, Cell value, Consumer<Message> fault) {
    if (!SettingTexts.isNumber(name) || SettingTexts.isDate(name, value.trimmed())) {
      return SettingLabels.value(name, value.trimmed());
    }
    return Decimals.exact(NumberCells.readAlone(value, fault));
  }

  /** The settings that this version of the format has. */
  public static List<RequestField> fields(int version) {
    return Fields.OF_PROBLEM.stream().filter(field -> field.since() <= version).toList();
  }
}
