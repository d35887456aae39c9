package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.hasten.model.Faults;
import org.hasten.model.Field;
import org.hasten.model.Moment;
import org.hasten.model.Place;
import org.hasten.text.Message;
import org.hasten.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A strict cursor over JSON. Each method reads the value at the cursor. A value of the wrong kind,
 * or a field that is unknown or repeated, becomes a fault and is skipped, and reading goes on.
 */
final class JsonInput {
  /** Reads the value of a field. */
  interface FieldReader {
    void read(String name) throws IOException;
  }

  /** Reads one value. */
  interface ValueReader {
    void read() throws IOException;
  }

  private static final Pattern MEANT_AS_DATE =
      Pattern.compile("\\s*\\d{1,4}[-/.年]\\d{1,2}[-/.月]\\d");

  private final JsonParser parser;
  private final Faults faults;

  /** Where the document's top value stands in the request. */
  private final Place top;

  JsonInput(JsonParser parser, Place top, Faults faults) {
    this.parser = parser;
    this.top = top;
    this.faults = faults;
  }

  /** Reads an object that may have these fields, of which there are at most 32. */
  void object(List<String> names, FieldReader reader) throws IOException {
    object(names, names, reader);
  }

  /** The same, where only some of the fields are to be suggested for an unknown one. */
  void object(List<String> names, List<String> suggested, FieldReader reader) throws IOException {
    if (!expect(parser.isExpectedStartObjectToken(), "json.anObject")) {
      return;
    }
    int seen = 0;
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      int index = names.indexOf(name);
      if (index < 0) {
        rejectUnknown(name, suggested);
      } else if ((seen & (1 << index)) != 0) {
        reject("json.repeated", name);
      } else {
        seen |= 1 << index;
        reader.read(name);
      }
    }
  }

  void list(ValueReader reader) throws IOException {
    if (expect(parser.isExpectedStartArrayToken(), "json.aList")) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        reader.read();
      }
    }
  }

  boolean isNumber() {
    return parser.currentToken().isNumeric();
  }

  boolean isList() {
    return parser.isExpectedStartArrayToken();
  }

  /** Reports that the value is not of the kind that this key words, and skips it. */
  void rejectKind(String kindKey) throws IOException {
    expect(false, kindKey);
  }

  /** The number, or NaN after a fault. */
  double number() throws IOException {
    if (!expect(parser.currentToken().isNumeric(), "json.aNumber")) {
      return Double.NaN;
    }
    double value = parser.getDoubleValue();
    if (Double.isInfinite(value) || (value == 0 && !isWrittenAsZero())) {
      reject("json.beyondDouble", subject(), shown());
      return Double.NaN;
    }
    return value;
  }

  /** Passes on a field's number, or its date where it may have one. After a fault that is NaN. */
  void numberOrDate(Field field, DoubleConsumer number, Consumer<Moment> date) throws IOException {
    if (!parser.hasToken(JsonToken.VALUE_STRING) || !field.takesDates()) {
      number.accept(number());
      return;
    }
    Optional<Moment> read = Moment.parse(parser.getText());
    if (read.isPresent()) {
      date.accept(read.get());
    } else if (field.since() > 1 || MEANT_AS_DATE.matcher(parser.getText()).lookingAt()) {
      reject("calendar.badDate", subject(), shown());
      number.accept(Double.NaN);
    } else {
      number.accept(number());
    }
  }

  /** The text, or null after a fault. A number is read as it is written, since ids often are. */
  @Nullable String text() throws IOException {
    JsonToken token = parser.currentToken();
    boolean isText = token == JsonToken.VALUE_STRING || token.isNumeric();
    return expect(isText, "json.aText") ? parser.getText() : null;
  }

  /** The text in quotes, or nothing after a fault. */
  String label() throws IOException {
    return expect(parser.hasToken(JsonToken.VALUE_STRING), "json.aText") ? parser.getText() : "";
  }

  /** The flag, or false after a fault. */
  boolean flag() throws IOException {
    return expect(parser.currentToken().isBoolean(), "json.aFlag") && parser.getBooleanValue();
  }

  private boolean isWrittenAsZero() throws IOException {
    char[] text = parser.getTextCharacters();
    int end = parser.getTextOffset() + parser.getTextLength();
    for (int i = parser.getTextOffset(); i < end && text[i] != 'e' && text[i] != 'E'; i++) {
      if (text[i] >= '1' && text[i] <= '9') {
        return false;
      }
    }
    return true;
  }

  private boolean expect(boolean holds, String kindKey) throws IOException {
    if (holds) {
      return true;
    }
    if (faults.isFull()) {
      parser.skipChildren();
    } else if (parser.hasToken(JsonToken.VALUE_NULL)) {
      reject("json.null", subject(), Message.of(kindKey));
    } else {
      reject("json.wrongType", subject(), shown(), Message.of(kindKey));
    }
    return false;
  }

  private void rejectUnknown(String name, List<String> names) throws IOException {
    String meant = faults.isFull() ? null : Spelling.near(name, names).orElse(null);
    if (meant == null) {
      reject("json.unknown", Message.clip(name), names);
    } else {
      reject("json.misspelt", Message.clip(name), meant);
    }
  }

  private void reject(String messageKey, Object... arguments) throws IOException {
    if (!faults.isFull()) {
      faults.add(place(), messageKey, arguments);
    }
    parser.skipChildren();
  }

  private Object subject() {
    Place place = place();
    return place.equals(Place.ROOT) ? Message.of("json.body") : place.pointer();
  }

  private String shown() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> "{...}";
      case START_ARRAY -> "[...]";
      case VALUE_STRING -> '"' + Message.clip(parser.getText()) + '"';
      default -> Message.clip(parser.getText());
    };
  }

  /** Where the value at the cursor is. */
  Place place() {
    var context = parser.getParsingContext();
    if (parser.currentToken().isStructStart()) {
      context = context.getParent();
    }
    List<Object> path = new ArrayList<>();
    for (; !context.inRoot(); context = context.getParent()) {
      path.add(context.inArray() ? context.getCurrentIndex() : context.getCurrentName());
    }
    Collections.reverse(path);
    path.addAll(0, top.path());
    return new Place(path);
  }
}
