package org.hasten.format.table;

import java.util.ArrayList;
import java.util.List;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.HeaderFinder;
import org.hasten.format.table.header.PageHeadings;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.JobVocabulary;
import org.hasten.format.table.sheet.Book;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/** Cells that were copied from a spreadsheet, which often come without their header. */
public final class Pasted {
  private static final int WIDEST = 50;

  private Pasted() {}

  /** Whether the text has a header, and so is for {@link JobTable} to read. */
  public static boolean hasHeader(String text) {
    Book book = Book.of(PageHeadings.withoutHints(text));
    try {
      Header header =
          HeaderFinder.find(
              book, book.sheets(), JobVocabulary.ON_A_PAGE, TableChoice.NONE, new TableWarnings());
      // A job may well be called "B" or "J", but then it has numbers beside it.
      return !header.row().cells().isEmpty()
          && (header.known() > 0 || header.sample().filter(Amounts::hasAmount).isPresent())
          && !Amounts.hasNumber(header.row());
    } catch (Refusal noHeader) {
      return false;
    }
  }

  /** The rows that are not empty, each up to its last cell that is not. */
  public static List<List<String>> cells(String text, Limits limits) {
    List<List<String>> rows = new ArrayList<>();
    sheet(text)
        .read(
            row -> {
              int width = row.cells().get(row.cells().size() - 1).column() + 1;
              if (rows.size() == limits.jobs()) {
                throw Refusal.of(
                    Refusal.Kind.TOO_LARGE, Place.JOBS, "table.manyRows", limits.jobs());
              }
              if (width > WIDEST) {
                throw Refusal.of(
                    Refusal.Kind.TOO_LARGE, Place.JOBS, "table.wideRow", row.number(), WIDEST);
              }
              List<String> cells = new ArrayList<>(width);
              for (int column = 0; column < width; column++) {
                cells.add(Ids.tidy(row.cell(column).text()));
              }
              return rows.add(cells);
            });
    return rows;
  }

  /** Spreadsheets copy with tabs. Commas come last, and not in a column such as 1,5 and 2,25. */
  private static Sheet sheet(String text) {
    if (text.indexOf('\t') < 0 && text.indexOf(';') >= 0) {
      return Book.separated(text, ';');
    }
    boolean isColumn =
        text.indexOf('\t') >= 0
            || text.lines().allMatch(line -> line.isBlank() || Numeral.isNumber(line));
    return Book.separated(text, isColumn ? '\t' : ',');
  }
}
