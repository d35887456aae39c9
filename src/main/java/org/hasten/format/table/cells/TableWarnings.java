package org.hasten.format.table.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hasten.text.Message;

/** What a reader wants the user to know. Of many warnings of one kind, the first is spelt out. */
public final class TableWarnings {
  private static final int MOST_ROWS = 100;

  private record Tally(Message first, int more, boolean isDoubt) {}

  private final Map<String, Tally> kinds = new LinkedHashMap<>();

  private final Set<Integer> doubtfulRows = new HashSet<>();

  public void add(String messageKey, Object... arguments) {
    addAbout("", messageKey, arguments);
  }

  /** Adds a warning that is only counted with others about the same subject. */
  public void addAbout(String subject, String messageKey, Object... arguments) {
    tally(subject, Message.of(messageKey, arguments), false);
  }

  /** Adds a warning about a guess that the user should see before the table is used. */
  public void addDoubt(String messageKey, Object... arguments) {
    tally("", Message.of(messageKey, arguments), true);
  }

  /** The same about one row, which a preview then shows. The wording starts with its number. */
  public void addDoubtAbout(int rowNumber, String messageKey) {
    addDoubt(messageKey, rowNumber);
    if (doubtfulRows.size() < MOST_ROWS) {
      doubtfulRows.add(rowNumber);
    }
  }

  public Set<Integer> doubtfulRows() {
    return doubtfulRows;
  }

  /** Adds a warning of which the first says it all. */
  public void addOnce(Message warning, boolean isDoubt) {
    kinds.putIfAbsent(warning.key(), new Tally(warning, 0, isDoubt));
  }

  public void tally(String subject, Message warning, boolean isDoubt) {
    kinds.merge(
        warning.key() + subject,
        new Tally(warning, 0, isDoubt),
        (earlier, later) -> new Tally(earlier.first, earlier.more + 1, earlier.isDoubt || isDoubt));
  }

  /** Takes back a warning about a subject, which may be empty, that has turned out not to apply. */
  public void withdraw(String messageKey, String subject) {
    kinds.remove(messageKey + subject);
  }

  public List<Message> toList() {
    return messages(List.copyOf(kinds.values()));
  }

  /** The warnings that are doubts. */
  public List<Message> doubts() {
    return messages(kinds.values().stream().filter(Tally::isDoubt).toList());
  }

  private static List<Message> messages(List<Tally> tallies) {
    List<Message> messages = new ArrayList<>();
    for (Tally tally : tallies) {
      messages.add(
          tally.more() == 0
              ? tally.first()
              : Message.of("table.andMore", tally.first(), tally.more()));
    }
    return messages;
  }
}
