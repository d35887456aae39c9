package org.hasten.format.table.header;

import org.hasten.model.JobField;
import org.hasten.text.Message;
import org.hasten.text.Term;

/** What a column can be: its key and label, and what its cells hold. */
public record Meaning(Term term, Content content) {
  /**
   * The keys of the two kinds of work. A duration that is taken for a workload gives a wrong plan.
   */
  public static final String FIXED_TIME = JobField.FIXED_TIME.key();

  public static final String WORKLOAD = JobField.WORKLOAD.key();

  /** A column that gives the unit of each row's times. */
  public static final Meaning UNIT = own("unit", Content.LIST);

  /** A second column that says which job a row is, such as a number beside a name. */
  public static final Meaning ALIAS = own("alias", Content.LIST);

  /** The jobs that must wait for the row's. */
  public static final Meaning SUCCESSORS = own("successors", Content.LIST);

  /** A row's depth in an outline, as a level or as a number such as 1.2. */
  public static final Meaning OUTLINE = own("outline", Content.TEXT);

  /** The summary row to which a row belongs. */
  public static final Meaning PARENT = own("parent", Content.TEXT);

  /** What the cells of a column hold. */
  public enum Content {
    TEXT,
    /** Text of which a table may have several columns, such as predecessors. */
    LIST,
    NUMBER,
    /** A number, or a word such as High. */
    WEIGHT,
    /** A length of time. */
    DURATION,
    /** A point in time, which a date or a clock may show. */
    MOMENT
  }

  /** A column that only tables have. It says something about the fields, and is none itself. */
  private static Meaning own(String key, Content content) {
    return new Meaning(new Term(key, Message.of("table.meaning." + key)), content);
  }

  public String key() {
    return term.key();
  }
}
