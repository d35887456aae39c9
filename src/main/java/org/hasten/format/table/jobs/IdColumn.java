package org.hasten.format.table.jobs;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.rows.Table;
import org.hasten.model.JobText;

/** Chooses between the columns that say which job a row is. */
final class IdColumn {
  private IdColumn() {}

  /** Where two jobs are both called "Inspect", a column that tells all apart becomes the id. */
  static void preferUnique(Table table) {
    Column ids = table.column(JobText.ID.key()).filter(Column::isGuess).orElse(null);
    List<Column> aliases = table.columns(Meaning.ALIAS.key());
    if (ids == null || aliases.isEmpty() || !hasRepeats(names(table, ids))) {
      return;
    }
    for (Column alias : aliases) {
      List<String> names = names(table, alias);
      if (names.size() == table.size() && !hasRepeats(names)) {
        ids.swapKeys(alias);
        table.warnings().add("table.otherIds", alias.letters(), ids.letters());
        return;
      }
    }
  }

  /** Beside an id, a column of names is what a planner knows the job by, and so is not ignored. */
  static Optional<Column> nameForNote(Table table) {
    Optional<Column> found =
        table.columns(Meaning.ALIAS.key()).stream()
            .filter(
                alias ->
                    names(table, alias).stream()
                        .anyMatch(name -> name.chars().anyMatch(Character::isLetter)))
            .findFirst();
    found.ifPresent(alias -> table.warnings().withdraw("table.ignoredColumn", alias.letters()));
    return found;
  }

  private static List<String> names(Table table, Column column) {
    return IntStream.range(0, table.size())
        .mapToObj(row -> Ids.typed(table.text(row, column)))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static boolean hasRepeats(List<String> names) {
    return new HashSet<>(names).size() < names.size();
  }
}
