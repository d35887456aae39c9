package org.hasten.text;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A sentence whose language is not chosen yet.
 *
 * @param key names the wording: {@code problem.noJobs} is in {@code web/i18n/problem_en.properties}
 * @param arguments fill {@code {0}}, {@code {1}} and so on: text, numbers, terms, messages, or
 *     lists
 */
public record Message(String key, List<Object> arguments) {
  private static final int LONGEST_QUOTE = 60;

  public Message {
    arguments = List.copyOf(arguments);
  }

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** A user's text, cut to a length that a sentence can hold. */
  public static String clip(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
  }

  /** The same with a capital first letter, as a label is written where it stands alone. */
  public Message capitalised() {
    return of("field.alone", new Capitalised(this));
  }

  /**
   * The same for someone at a page, who knows its labels and not the API. Each {@link Term} becomes
   * its label, and a key gives way to one that adds {@code .page}, where there is such a wording.
   */
  public Message forPage() {
    String own = key + ".page";
    return new Message(
        Catalog.has(own) ? own : key, arguments.stream().map(Message::forPage).toList());
  }

  private static Object forPage(Object argument) {
    if (argument instanceof Message message) {
      return message.forPage();
    }
    if (argument instanceof Term term) {
      return of("field.quoted", term.label());
    }
    return argument instanceof List<?> items
        ? items.stream().map(Message::forPage).toList()
        : argument;
  }

  /** The sentence as plain text. Whoever puts it into markup escapes it. */
  public String in(Language language) {
    String wording = Catalog.wording(key, language);
    StringBuilder text = new StringBuilder();
    int copied = 0;
    // By hand, since a chart says several sentences for each job.
    for (int at = wording.indexOf('{'); at >= 0; at = wording.indexOf('{', at + 1)) {
      if (wording.startsWith("}", at + 2) && Character.isDigit(wording.charAt(at + 1))) {
        Object argument = arguments.get(wording.charAt(at + 1) - '0');
        text.append(wording, copied, at).append(show(argument, language));
        copied = at + 3;
      }
    }
    return copied == 0 ? wording : text.append(wording, copied, wording.length()).toString();
  }

  private static String show(Object argument, Language language) {
    if (argument instanceof Message message) {
      return message.in(language);
    }
    if (argument instanceof Capitalised label) {
      return label.in(language);
    }
    if (argument instanceof Double number) {
      return Decimals.exact(number);
    }
    if (argument instanceof List<?> items) {
      String separator = language == Language.CHINESE ? "、" : ", ";
      return items.stream().map(i -> show(i, language)).collect(Collectors.joining(separator));
    }
    return argument.toString();
  }

  @Override
  public String toString() {
    return in(Language.ENGLISH);
  }
}
