package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import java.io.IOException;

/** Writes the numbers of many rows just as the generator would, in a fraction of its time. */
final class NumberWriter {
  // Outside this range, the generator writes an exponent.
  private static final double SMALLEST_PLAIN = 1e-3;
  private static final double LARGEST_PLAIN = 1e7;

  private final JsonGenerator json;

  // The last number is kept, since a setup often starts as the job before it ends.
  private final char[] text = new char[ShortestDigits.LONGEST];
  private int length;
  private double last = Double.NaN;

  NumberWriter(JsonGenerator json) {
    this.json = json;
  }

  void write(SerializableString name, double value) throws IOException {
    json.writeFieldName(name);
    if (value < SMALLEST_PLAIN || value >= LARGEST_PLAIN || !ShortestDigits.covers(value)) {
      json.writeNumber(value);
      return;
    }
    if (value != last) {
      last = value;
      length = ShortestDigits.write(value, text, 0);
    }
    json.writeNumber(text, 0, length);
  }
}
