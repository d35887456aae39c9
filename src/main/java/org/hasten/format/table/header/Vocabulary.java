package org.hasten.format.table.header;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hasten.format.table.header.Meaning.Content;
import org.hasten.model.JobList;
import org.hasten.model.Place;
import org.hasten.model.TimeScale;
import org.hasten.text.Spelling;
import org.hasten.text.Term;

/** The columns that one kind of table may have, and the names that people give them. */
public final class Vocabulary {
  /** A few slips from these are other headings, such as "Unit resource" and "Test resource". */
  private static final Set<String> EASILY_NEAR = Set.of("leastresource", "mostresource");

  /** How sure it is that a heading of this name is that column. */
  public enum Certainty {
    SURE,
    /** It gives way to any name before it. */
    LOOSE,
    /** Loose, and unknown to the first release, whose answers it must not change. */
    LATER
  }

  /**
   * One name of a column.
   *
   * @param rank its place among the column's names
   */
  public record Name(String key, String text, int rank, Certainty certainty) {
    public boolean isLoose() {
      return certainty != Certainty.SURE;
    }

    boolean isLater() {
      return certainty == Certainty.LATER;
    }
  }

  private final String list;
  private final List<String> main;
  private final Map<String, Meaning> meanings = new LinkedHashMap<>();
  private final List<String> keys;
  private final Map<String, Name> names = new LinkedHashMap<>();

  /** The vocabulary that this one is a part of, if any. */
  private final Optional<Vocabulary> whole;

  /**
   * A vocabulary.
   *
   * @param columns what a column can be, with the one that says what a row is about first
   * @param lines for each column, {@code key: name, name | loose name | later name}
   */
  public Vocabulary(String list, List<String> main, List<Meaning> columns, String lines) {
    this(list, main, columns, Optional.empty());
    for (String line : lines.lines().toList()) {
      String[] parts = line.split("[:|]", -1);
      for (int part = 1; part < parts.length; part++) {
        for (String text : parts[part].split(",", -1)) {
          Name name = new Name(parts[0], text.strip(), names.size(), Certainty.values()[part - 1]);
          names.putIfAbsent(Heading.of(text).whole(), name);
        }
      }
    }
    names.remove("");
  }

  private Vocabulary(
      String list, List<String> main, List<Meaning> columns, Optional<Vocabulary> whole) {
    this.list = list;
    this.main = main;
    this.keys = columns.stream().map(Meaning::key).toList();
    this.whole = whole;
    columns.forEach(column -> meanings.put(column.key(), column));
  }

  /** The same with only some of the columns. */
  public Vocabulary restrictedTo(Predicate<String> isRead) {
    List<Meaning> columns = keys.stream().filter(isRead).map(this::meaning).toList();
    Vocabulary part = new Vocabulary(list, main, columns, Optional.of(this));
    part.names.putAll(names);
    part.names.values().removeIf(name -> !isRead.test(name.key()));
    return part;
  }

  boolean isRestricted() {
    return whole.isPresent();
  }

  /** The key of the column that a heading names, if {@link #restrictedTo} left that one out. */
  Optional<String> findLeftOut(Heading heading) {
    return whole
        .flatMap(all -> all.find(heading))
        .map(Name::key)
        .filter(key -> !keys.contains(key));
  }

  public boolean isOfJobs() {
    return place().equals(Place.JOBS);
  }

  /** The request's list that the rows become. */
  public Place place() {
    return Place.ROOT.child(list);
  }

  /** The columns that make a table one of this kind. */
  public List<String> main() {
    return main;
  }

  public List<String> keys() {
    return keys;
  }

  /**
   * A column in a message: its key for the API, and its heading on the page that takes this kind.
   */
  public Term term(String key) {
    return meaning(key).term();
  }

  private Meaning meaning(String key) {
    return Objects.requireNonNull(meanings.get(key), key);
  }

  public List<Term> terms(List<String> keys) {
    return keys.stream().map(this::term).toList();
  }

  public List<Name> names() {
    return List.copyOf(names.values());
  }

  /** The column that says what a row is about. */
  public String label() {
    return keys.get(0);
  }

  /** Whether the column's cells become numbers. */
  public boolean isNumber(String key) {
    return meanings.containsKey(key) && !holds(key, Content.TEXT) && !isList(key);
  }

  public boolean isTime(String key) {
    return holds(key, Content.DURATION) || holds(key, Content.MOMENT);
  }

  /** Whether a table may have several such columns. */
  public boolean isList(String key) {
    return holds(key, Content.LIST);
  }

  public Content content(String key) {
    return meaning(key).content();
  }

  public boolean holds(String key, Content content) {
    Meaning meaning = meanings.get(key);
    return meaning != null && meaning.content() == content;
  }

  public Optional<Name> find(Heading heading) {
    Optional<Name> entire = find(heading.whole());
    // "Duration (hours)" is two later names in one, but first of all a duration with its unit.
    return entire
        .filter(name -> !name.isLater())
        .or(() -> find(heading.name()))
        .or(() -> entire)
        .or(() -> findTime(heading));
  }

  /** Where the unit is one of time, the word goes without saying: "Setup (min)". */
  private Optional<Name> findTime(Heading heading) {
    return TimeScale.of(heading.unit())
        .map(any -> names.get(heading.name() + "time"))
        .filter(name -> isTime(name.key()))
        .map(name -> new Name(name.key(), name.text(), name.rank(), Certainty.LATER));
  }

  /** A name by itself, two names of one column ("退化率 b"), or "Predecessor 2". */
  private Optional<Name> find(String text) {
    if (names.containsKey(text)) {
      return Optional.of(names.get(text));
    }
    for (int cut = 1; cut < text.length(); cut++) {
      Name first = names.get(text.substring(0, cut));
      if (first != null) {
        Name second = names.get(text.substring(cut));
        if (isList(first.key()) && text.substring(cut).matches("\\d+") && isNumbered(first)) {
          return Optional.of(first);
        }
        if (second != null && second.key().equals(first.key())) {
          return Optional.of(second.isLater() && first.isLoose() ? second : first);
        }
      }
    }
    return Optional.empty();
  }

  /** "Machine 1" and "Machine 2" more often head a time for each machine than a list of them. */
  private static boolean isNumbered(Name list) {
    return !list.isLoose() || !list.key().equals(JobList.MACHINES.key());
  }

  /** The names that an unknown heading may be a slip or a variation of. */
  public List<Name> near(Heading heading) {
    return names.entrySet().stream()
        .filter(entry -> !entry.getValue().isLoose() && isNear(heading.name(), entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static boolean isNear(String text, String name) {
    // A Chinese character says about as much as three letters.
    int weight = name.length() * (Character.isIdeographic(name.charAt(0)) ? 3 : 1);
    int slips = name.length() < 8 || EASILY_NEAR.contains(name) ? 1 : name.length() < 12 ? 2 : 3;
    boolean shortened = text.length() >= 5 && name.startsWith(text);
    return shortened
        || (weight >= 8 && text.contains(name))
        || (weight >= 5 && name.length() > 2 && Spelling.distance(text, name) <= slips);
  }
}
