package org.hasten.page.review;

import java.util.List;
import java.util.Optional;
import org.hasten.format.table.JobTable;
import org.hasten.format.table.RunTable;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.format.table.rows.Preview;
import org.hasten.format.table.rows.ReadTable;
import org.hasten.model.Limits;
import org.hasten.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * How a table is to be read, and whether its user must see that first.
 *
 * @param preview empty where there is no table to show. Reading it then says why.
 * @param refused why what the user just asked for was not done
 */
public record Reading(
    Source source, Picks picks, Optional<Preview> preview, Stage stage, List<Message> refused) {

  /** Who has settled the reading. */
  public enum Stage {
    /** Nobody yet, so the step is shown. */
    OPEN,
    GUESSED,
    REMEMBERED,
    CONFIRMED
  }

  /** A reading with no preview, as for a problem in JSON. */
  public static Reading unseen(Source source) {
    return new Reading(source, Picks.NONE, Optional.empty(), Stage.GUESSED, List.of());
  }

  static Reading of(Source source, Picks picks, Preview preview, Stage stage) {
    return new Reading(source, picks, Optional.of(preview), stage, List.of());
  }

  /** The table as jobs, or a refusal. It is read again only to say why the preview has none. */
  public JobTable jobs(Limits limits) {
    TableChoice choice = picks.toChoice();
    return table() instanceof JobTable jobs
        ? jobs
        : source.read(
            file -> JobTable.read(file, choice, ShopColumns.ON_A_PAGE, limits),
            text -> JobTable.read(text, choice, ShopColumns.ON_A_PAGE, limits));
  }

  /** The same for a log of runs. */
  public RunTable runs(Limits limits) {
    TableChoice choice = picks.toChoice();
    return table() instanceof RunTable runs
        ? runs
        : source.read(
            file -> RunTable.read(file, choice, limits),
            text -> RunTable.read(text, choice, limits));
  }

  private @Nullable ReadTable table() {
    return preview.flatMap(Preview::table).orElse(null);
  }

  public boolean isOpen() {
    return stage == Stage.OPEN;
  }

  /** Whether only single cells keep the table from going straight in. */
  public boolean hasOnlyBadCells() {
    return picks.isEmpty() && preview.filter(Doubts::areInCells).isPresent();
  }

  /** Whether the table is the text of this box, and no choice is needed to read it. */
  public boolean isPlainText(String box) {
    return picks.isEmpty() && source.isText(box);
  }

  /** What the user should know about a reading that they were not asked about. */
  public List<Message> notes() {
    return stage == Stage.REMEMBERED ? List.of(Message.of("review.remembered")) : List.of();
  }

  /** The step again, with the reasons. */
  Reading refused(List<Message> reasons) {
    return new Reading(source, picks, preview, Stage.OPEN, reasons);
  }
}
