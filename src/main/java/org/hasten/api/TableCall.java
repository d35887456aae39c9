package org.hasten.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.format.table.TextSettings;
import org.hasten.http.Call;
import org.hasten.http.Form;
import org.hasten.model.Fault;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/** A call with a table: the file, and the fields of the query and the form, each given once. */
final class TableCall {
  private static final String FILE = "file";

  /**
   * curl labels every body as a form, so the content decides. A form starts with {@code name=}, but
   * {@code sep=} is Excel's first line of a CSV file.
   */
  private static final Pattern FORM_START = Pattern.compile("(?!(?i:sep)=)[\\w%.+-]+=");

  private static final int LONGEST_NAME = 100;
  private static final int MOST_FAULTS = 50;

  private final List<String> names;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final byte[] file;

  /** A parameter that has none of these names is a fault. */
  TableCall(Call call, byte[] body, List<String> names) {
    this.names = names;
    add(call.query(), false);
    if (!Form.isMultipart(call.contentType()) && !isUrlEncoded(body)) {
      file = body;
      return;
    }
    Form form = Form.read(call.contentType(), body);
    List<byte[]> files = form.parts(FILE);
    if (files.isEmpty()) {
      throw Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT.child(FILE), "table.noFile");
    }
    add(form, true);
    file = files.get(0);
  }

  /** The parameters that have not been taken. */
  Map<String, String> values() {
    return values;
  }

  List<Fault> faults() {
    return faults;
  }

  Optional<String> take(String name) {
    return Optional.ofNullable(values.remove(name));
  }

  void fault(String name, Message message) {
    faults.add(new Fault(Place.ROOT.child(name), message));
  }

  /**
   * Reads the file, and puts the parameters' faults before those of a refused table. A file of one
   * line gets a hint first, since {@code curl -d} strips line breaks.
   */
  <T> T read(Function<byte[], T> reader) {
    try {
      return reader.apply(file);
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.INVALID) {
        throw refusal;
      }
      if (isOneLine(file)) {
        faults.add(0, new Fault(Place.ROOT, Message.of("table.oneLine")));
      }
      Stream<Fault> all = Stream.concat(faults.stream(), refusal.faults().stream());
      throw new Refusal(refusal.kind(), all.limit(MOST_FAULTS).toList());
    }
  }

  private void add(Form form, boolean hasFile) {
    for (String name : form.names().stream().limit(MOST_FAULTS).toList()) {
      boolean isFile = hasFile && name.equals(FILE);
      if (!isFile && !names.contains(name)) {
        faults.add(TextSettings.unknown(name, names));
        continue;
      }
      if (form.parts(name).size() > 1 || values.containsKey(name)) {
        fault(name, Message.of("table.repeatedSetting", name));
      }
      if (!isFile) {
        values.putIfAbsent(name, form.text(name).orElseThrow());
      }
    }
  }

  private static boolean isUrlEncoded(byte[] body) {
    String start = new String(body, 0, Math.min(body.length, LONGEST_NAME), ISO_8859_1);
    // A table may have a title such as "k=2", but then it has lines too.
    return FORM_START.matcher(start).lookingAt()
        && (isOneLine(body)
            || start.startsWith(FILE + '=')
            || new String(body, ISO_8859_1).contains('&' + FILE + '='));
  }

  private static boolean isOneLine(byte[] body) {
    for (byte b : body) {
      if (b == '\n' || b == '\r') {
        return false;
      }
    }
    return true;
  }
}
