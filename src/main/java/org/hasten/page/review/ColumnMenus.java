package org.hasten.page.review;

import static org.hasten.format.table.header.Meaning.FIXED_TIME;
import static org.hasten.format.table.header.Meaning.WORKLOAD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hasten.fit.RunField;
import org.hasten.fit.RunLogDraft;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.jobs.TimeColumn;
import org.hasten.format.table.rows.Preview;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Fields;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.RequestField;
import org.hasten.text.Language;
import org.hasten.text.Message;
import org.hasten.text.Term;

/** The menu over each column: what it can be, in groups, and what the chosen one means. */
final class ColumnMenus {

  /** A duration that is read as a workload gives a wrong plan, so both say which they are. */
  private static final Map<String, String> LABELS =
      Map.of(
          FIXED_TIME,
          "review.as.fixedTime",
          WORKLOAD,
          "review.as.workload",
          JobList.AFTER.key(),
          "review.as.after",
          Meaning.ALIAS.key(),
          "review.as.alias",
          Meaning.OUTLINE.key(),
          "review.as.outline");

  private static final Map<String, String> HINTS =
      Map.ofEntries(
          Map.entry(FIXED_TIME, "review.hint.fixedTime"),
          Map.entry(WORKLOAD, "review.hint.workload"),
          Map.entry(JobText.ID.key(), "review.hint.id"),
          Map.entry(RunLogDraft.JOB, "review.hint.job"),
          Map.entry(RunField.RESOURCE.key(), "review.hint.resource"),
          Map.entry(RunField.DURATION.key(), "review.hint.duration"),
          Map.entry(RunField.START.key(), "review.hint.start"),
          Map.entry(Meaning.UNIT.key(), "review.hint.unit"),
          Map.entry(Meaning.ALIAS.key(), "review.hint.alias"),
          Map.entry(Meaning.SUCCESSORS.key(), "review.hint.successors"),
          Map.entry(Meaning.OUTLINE.key(), "review.hint.outline"),
          Map.entry(Meaning.PARENT.key(), "review.hint.outline"));

  private static final List<String> GROUPS =
      List.of("", "review.group.shop", "review.group.model", "review.group.table");

  private final TableKind kind;
  private final Language language;
  private final List<Menu.Group> groups = new ArrayList<>();

  ColumnMenus(TableKind kind, List<Term> meanings, Language language) {
    this.kind = kind;
    this.language = language;
    List<Term> sorted = new ArrayList<>(meanings);
    sorted.sort(Comparator.comparingInt(term -> usual().indexOf(term.key())));
    for (String group : GROUPS) {
      List<Menu.Option> options = new ArrayList<>();
      if (group.isEmpty()) {
        options.add(new Menu.Option("", say("review.ignore")));
      }
      sorted.stream()
          .filter(term -> groupOf(term.key()).equals(group))
          .forEach(term -> options.add(option(term)));
      if (!options.isEmpty()) {
        groups.add(new Menu.Group(group.isEmpty() ? "" : say(group), options));
      }
    }
  }

  Menu over(Preview.Guess column, String key) {
    Message name = Message.of("review.column", Cell.letters(column.index()), column.heading());
    return new Menu(
        Picks.column(column.index()), name.in(language).strip(), key, hint(key), groups);
  }

  /** What most tables have, in the order in which a planner would look for it. */
  private List<String> usual() {
    if (kind == TableKind.RUNS) {
      return List.of();
    }
    String name = kind.vocabulary().label();
    return List.of(name, FIXED_TIME, WORKLOAD, JobField.DETERIORATION.key(), JobList.AFTER.key());
  }

  private String groupOf(String key) {
    if (kind == TableKind.RUNS || usual().contains(key)) {
      return "";
    }
    return Fields.ofJob(key)
        .map(field -> field.since() > 1 ? "review.group.shop" : "review.group.model")
        .orElse(TimeColumn.of(key).isPresent() ? "review.group.shop" : "review.group.table");
  }

  private Menu.Option option(Term term) {
    Message label =
        Optional.ofNullable(LABELS.get(term.key())).map(Message::of).orElse(term.label());
    return new Menu.Option(term.key(), label.capitalised().in(language));
  }

  private String hint(String key) {
    return Optional.ofNullable(HINTS.get(key))
        .map(Message::of)
        .or(() -> Fields.ofJob(key).map(RequestField::hint))
        .or(() -> TimeColumn.of(key).map(TimeColumn::hint))
        .map(hint -> hint.in(language))
        .orElse("");
  }

  private String say(String key) {
    return Message.of(key).in(language);
  }
}
