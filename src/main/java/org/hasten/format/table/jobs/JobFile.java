package org.hasten.format.table.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.ExportMarker;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.HeaderFinder;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.rows.Table;
import org.hasten.format.table.settings.HeaderSettings;
import org.hasten.format.table.settings.LongSettings;
import org.hasten.format.table.settings.SettingsSheet;
import org.hasten.format.table.sheet.Book;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.format.table.shop.ShopSheets;
import org.hasten.model.Fields;
import org.hasten.model.TimeScale;
import org.hasten.model.Units;

/**
 * The columns of the table of jobs in a file, and the settings that come with it.
 *
 * @param settings without what the {@code shop} sheets hold, whose times need the unit of the jobs
 * @param onlyUsable whether such a sheet is passed over if it cannot be read
 * @param isExport whether Hasten wrote the table, even if its settings have since been lost
 */
public record JobFile(
    ColumnMapping mapping,
    Map<String, String> settings,
    ShopSheets shop,
    boolean onlyUsable,
    boolean isExport) {
  /** Finds the table on the chosen sheet, or else on the first that has one. */
  public static JobFile find(Book book, TableChoice choice, ShopColumns shop) {
    List<Sheet> summaries =
        book.sheets().stream().filter(one -> book.isWorkbook() && SettingsSheet.isOn(one)).toList();
    List<Sheet> sheets = new ArrayList<>(book.sheets());
    sheets.removeAll(summaries);
    Optional<Sheet> summary = summaries.stream().findFirst();
    TableWarnings warnings = new TableWarnings();
    ShopSheets shopSheets = new ShopSheets(book.isWorkbook() ? sheets : List.of());
    int summaryVersion = summary.map(SettingsSheet::version).orElse(0);
    boolean expectsShop = summaryVersion > 1 || shop != ShopColumns.IF_MARKED;
    Vocabulary all = wholeVocabulary(shop);
    Header header =
        HeaderFinder.find(
            book,
            expectsShop && choice.sheet().isEmpty() ? shopSheets.others(sheets) : sheets,
            shop == ShopColumns.IF_MARKED ? JobVocabulary.FORMAT_1 : all,
            choice,
            warnings);
    int exportVersion = ExportMarker.version(header.row());
    boolean isMarked = Math.max(exportVersion, summaryVersion) > 1;
    boolean readsShop = isMarked || shop != ShopColumns.IF_MARKED;
    Vocabulary vocabulary = readsShop ? all : JobVocabulary.FORMAT_1;
    boolean onlyUsable = !isMarked && shop == ShopColumns.ON_A_PAGE;
    shopSheets.without(header.sheet());
    if (!readsShop) {
      shopSheets.passOver(warnings);
    }

    int version = readsShop ? Fields.LATEST_VERSION : 1;
    Map<String, String> settings = stated(header, summary, version, warnings);
    if (exportVersion > 0 && settings.isEmpty()) {
      warnings.add("table.lostSettings");
    }
    TableChoice whole =
        choice.withTimeUnit(choice.timeUnit().orElse(settings.getOrDefault(Units.TIME, "")));
    ColumnMapping mapping = new ColumnMapping(header, vocabulary, whole, warnings);
    return new JobFile(mapping, settings, shopSheets, onlyUsable, exportVersion > 0);
  }

  private static Vocabulary wholeVocabulary(ShopColumns shop) {
    return shop == ShopColumns.ON_A_PAGE ? JobVocabulary.ON_A_PAGE : JobVocabulary.ALL;
  }

  private static Map<String, String> stated(
      Header header, Optional<Sheet> summary, int version, TableWarnings warnings) {
    Map<String, String> parts = new LinkedHashMap<>(HeaderSettings.read(header.row()));
    summary.ifPresent(it -> parts.putAll(SettingsSheet.read(it, version, warnings)));
    return LongSettings.join(parts);
  }

  /** Whether the table is read for the calculator. */
  public boolean isOnAPage() {
    return mapping.vocabulary().equals(JobVocabulary.ON_A_PAGE);
  }

  /** All settings, with the machines, changeovers and calendar that have sheets of their own. */
  public Map<String, String> settings(Table table, SimilarNames families) {
    Optional<TimeScale> unit = table.choice().timeUnit().flatMap(TimeScale::of).or(table::timeUnit);
    Map<String, String> all = new LinkedHashMap<>(settings);
    shop.read(
        all,
        new ShopSheets.Context(
            isExport,
            unit,
            table.choice().dates(),
            isExport ? any -> Optional.empty() : families::add,
            table.warnings()),
        onlyUsable);
    return all;
  }
}
