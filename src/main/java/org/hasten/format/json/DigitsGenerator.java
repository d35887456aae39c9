package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.UTF8JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;

/** Jackson's generator with {@link ShortestDigits}. It writes the same bytes. */
final class DigitsGenerator extends UTF8JsonGenerator {
  // Outside this range, Jackson writes an exponent.
  private static final double SMALLEST_PLAIN = 1e-3;
  private static final double LARGEST_PLAIN = 1e7;

  /** Makes this generator for streams of bytes. */
  static final class Factory extends JsonFactory {
    private static final long serialVersionUID = 1;

    Factory(JsonFactoryBuilder settings) {
      super(settings);
    }

    @Override
    protected JsonGenerator _createUTF8Generator(OutputStream out, IOContext context) {
      return new DigitsGenerator(context, _generatorFeatures, out);
    }
  }

  private DigitsGenerator(IOContext context, int features, OutputStream out) {
    super(context, features, null, out, JsonFactory.DEFAULT_QUOTE_CHAR);
  }

  @Override
  public void writeNumber(double value) throws IOException {
    if (value < SMALLEST_PLAIN || value >= LARGEST_PLAIN || !ShortestDigits.covers(value)) {
      super.writeNumber(value);
      return;
    }
    _verifyValueWrite(WRITE_NUMBER);
    if (_outputTail + ShortestDigits.ROOM > _outputEnd) {
      _flushBuffer();
    }
    _outputTail = ShortestDigits.write(value, _outputBuffer, _outputTail);
  }
}
