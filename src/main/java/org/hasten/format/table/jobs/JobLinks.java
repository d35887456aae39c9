package org.hasten.format.table.jobs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.table.cells.IdLists;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.cells.LinkText;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.jobs.RowNames.Item;
import org.hasten.format.table.rows.RowSelection;
import org.hasten.format.table.rows.Table;
import org.hasten.model.Fault;
import org.hasten.model.JobText;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/**
 * The predecessors of a table's jobs, from its columns of predecessors and of successors. A link to
 * or from a summary holds for each job in it. Rows here are those of the {@link RowSelection}.
 */
final class JobLinks {
  private static final int MOST_FAULTS = 50;

  private final Table table;
  private final RowSelection all;
  private final Limits limits;
  private final List<Column> predecessors;
  private final List<Column> successors;

  /** One copy of each id, which a dense network names many times. */
  private final String[] ids;

  private final RowNames names;

  /** The jobs in each summary. */
  private final Map<Integer, List<Integer>> members = new HashMap<>();

  /** For a row, those that name it as their successor. */
  private final Map<Integer, List<Integer>> namedBy = new HashMap<>();

  private final List<Fault> faults = new ArrayList<>();
  private long links;

  /** Each row that is read has the id that {@code idOf} gives for its place in the table. */
  JobLinks(Table table, IntFunction<String> idOf, Limits limits) {
    this.table = table;
    this.limits = limits;
    all = table.selection();
    ids = new String[all.size()];
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      int own = table.selected(row);
      ids[own] = idOf.apply(row);
      rows.putIfAbsent(ids[own], own);
      all.summariesOf(own).forEach(it -> listAt(members, it).add(own));
    }
    table.column(JobText.ID.key()).ifPresent(column -> addSkipped(column, rows));
    List<Column> columns = new ArrayList<>(table.linkColumns());
    boolean isPlain = table.size() == all.size() && namesOnlyIds(columns, rows);
    names = isPlain ? new RowNames(rows, false) : likeliestNames(rows, columns);
    columns.removeIf(column -> !isPlain && isNotOfLinks(column));
    successors = columns.stream().filter(it -> it.key().equals(Meaning.SUCCESSORS.key())).toList();
    predecessors = columns.stream().filter(it -> !successors.contains(it)).toList();
    (isPlain ? successors : columns).forEach(this::check);
  }

  boolean isEmpty() {
    return predecessors.isEmpty() && successors.isEmpty();
  }

  /** What is wrong with links that the model would not see, or could not name. */
  List<Fault> faults() {
    return faults;
  }

  /** The ids that a job waits for. A name that is no job's stays, for the model to report. */
  List<String> of(int row, IntConsumer requireRoom) {
    List<Integer> holders = new ArrayList<>(List.of(table.selected(row)));
    holders.addAll(all.summariesOf(table.selected(row)));
    boolean mayRepeat = !members.isEmpty() || !successors.isEmpty();
    Collection<String> found = mayRepeat ? new LinkedHashSet<>() : new ArrayList<>();
    for (int holder : holders) {
      for (Column column : predecessors) {
        for (Item item : items(holder, column)) {
          if (item.namesRow()) {
            addJobs(item.row(), found);
          } else if (all.isRead(holder)) {
            found.add(item.text());
          }
        }
        requireRoom.accept(found.size());
      }
      namedBy.getOrDefault(holder, List.of()).forEach(other -> addJobs(other, found));
    }
    requireRoom.accept(found.size());
    return List.copyOf(found);
  }

  private void addJobs(int row, Collection<String> found) {
    if (all.isRead(row)) {
      found.add(ids[row]);
    } else {
      members.getOrDefault(row, List.of()).forEach(member -> found.add(ids[member]));
    }
  }

  private void addSkipped(Column column, Map<String, Integer> rows) {
    for (int row = 0; row < all.size(); row++) {
      if (!all.isRead(row) && !column.get(row).isBlank()) {
        rows.putIfAbsent(Ids.typed(Table.text(column.get(row))), row);
      }
    }
  }

  /** The usual case, in which a large network need not be read again and again. */
  private boolean namesOnlyIds(List<Column> columns, Map<String, Integer> rows) {
    for (Column column : columns) {
      for (int row = 0; row < all.size(); row++) {
        if (!rows.keySet().containsAll(IdLists.split(Table.text(column.get(row))))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The ids, unless another way of naming rows explains more of the links. */
  private RowNames likeliestNames(Map<String, Integer> rows, List<Column> columns) {
    RowNames best = new RowNames(rows, false);
    long fewest = unexplained(best, columns);
    for (RowNames way : fewest == 0 ? List.<RowNames>of() : RowNames.in(table, rows)) {
      long count = unexplained(way, columns);
      if (count < fewest) {
        best = way;
        fewest = count;
      }
    }
    return best;
  }

  /** How many links name no row, or their own. */
  private long unexplained(RowNames way, List<Column> columns) {
    long count = 0;
    for (Column column : columns) {
      for (int row = 0; row < all.size(); row++) {
        for (Item item : way.items(Table.text(column.get(row)))) {
          count += !item.namesRow() || item.row() == row ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** "Blocked by" may as well hold "the weather". Such a column names no job at all. */
  private boolean isNotOfLinks(Column column) {
    if (!column.isGuess()) {
      return false;
    }
    Supplier<Stream<Item>> items =
        () -> IntStream.range(0, all.size()).boxed().flatMap(row -> items(row, column).stream());
    // A name that differs only in case is a slip, which the model reports.
    Set<String> nearly = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    nearly.addAll(names.rows().keySet());
    boolean namesNoJob =
        items.get().findAny().isPresent()
            && items.get().noneMatch(item -> item.namesRow() || nearly.contains(item.text()));
    if (namesNoJob) {
      table.warnings().addDoubt("table.noLinks", column.letters(), Message.clip(column.heading()));
      column.ignore();
    }
    return namesNoJob;
  }

  private void check(Column column) {
    boolean isSuccessors = successors.contains(column);
    for (int row = 0; row < all.size(); row++) {
      if (!all.isRead(row) && !members.containsKey(row)) {
        reportSkipped(row, column);
        continue;
      }
      for (Item item : items(row, column)) {
        if (item.namesRow()) {
          checkLink(row, column, item);
          if (isSuccessors) {
            listAt(namedBy, item.row()).add(row);
          }
        } else if (isSuccessors || !all.isRead(row)) {
          fault(row, column, Message.of("table.unknownLink", Message.clip(item.text())));
        }
      }
    }
  }

  /** A phase that is known only by its sum has no jobs to which its links could pass. */
  private void reportSkipped(int row, Column column) {
    if (!table.choice().skips(all.rowNumber(row))
        && items(row, column).stream().anyMatch(Item::namesRow)) {
      table.warnings().addDoubt("table.skippedLinks", all.rowNumber(row), column.letters());
    }
  }

  private void checkLink(int row, Column column, Item item) {
    LinkText link = item.link();
    if (!link.isFinishToStart()) {
      Message type = Message.of("table.linkType." + link.type());
      fault(row, column, Message.of("table.linkType", Message.clip(item.text()), type));
    } else if (link.hasLag()) {
      fault(row, column, Message.of("table.linkLag", Message.clip(item.text())));
    }
    int other = item.row();
    if (jobsIn(other) == 0) {
      table.warnings().addDoubt("table.linkDropped", all.rowNumber(row), all.rowNumber(other));
    }
    if (names.isNumbering() && !link.name().equals(ids[other])) {
      Message example =
          Message.of("table.linksByNumber", column.letters(), link.name(), all.rowNumber(other));
      table.warnings().addOnce(example, true);
    }
    // One link between two summaries stands for a link between each pair of their jobs.
    links += (long) jobsIn(row) * jobsIn(other);
    if (links > 2L * limits.links()) {
      throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.JOBS, "problem.manyLinks", limits.links());
    }
  }

  private int jobsIn(int row) {
    return all.isRead(row) ? 1 : members.getOrDefault(row, List.of()).size();
  }

  private List<Item> items(int row, Column column) {
    return names.items(Table.text(column.get(row)));
  }

  private void fault(int row, Column column, Message message) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(table.header().fault(Place.JOBS, all.rowNumber(row), column.index(), message));
    }
  }

  private static List<Integer> listAt(Map<Integer, List<Integer>> lists, int row) {
    return lists.computeIfAbsent(row, any -> new ArrayList<>());
  }
}
