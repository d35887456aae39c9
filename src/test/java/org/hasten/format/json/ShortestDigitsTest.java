package org.hasten.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortestDigitsTest {
  /** Any digits, few digits, exact ties, and the neighbours of the powers of two and ten. */
  private static DoubleStream values() {
    Random random = new Random(1);
    return IntStream.range(0, 5_000)
        .boxed()
        .flatMapToDouble(
            i ->
                DoubleStream.of(
                    Math.scalb(1 + random.nextDouble(), i % 80 - 25),
                    random.nextInt(100_000) / StrictMath.pow(10, i % 12),
                    Math.scalb((double) random.nextLong(1L << 53), -(i % 12)),
                    Math.scalb(1.0, i % 80 - 25),
                    StrictMath.pow(10, i % 25 - 8)))
        .flatMap(value -> DoubleStream.of(Math.nextDown(value), value, Math.nextUp(value)));
  }

  @Test
  void theDigitsAreJacksons() {
    byte[] text = new byte[1 + ShortestDigits.ROOM];
    double[] covered = values().filter(ShortestDigits::covers).toArray();
    assertThat(covered).hasSizeGreaterThan(50_000);
    for (double value : covered) {
      String plain =
          new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros().toPlainString();
      assertThat(new String(text, 1, ShortestDigits.write(value, text, 1) - 1, UTF_8))
          .isEqualTo(plain.contains(".") ? plain : plain + ".0");
    }
  }

  @Test
  void aDocumentHasTheBytesOfJacksonsOwnGenerator() throws IOException {
    double[] values =
        DoubleStream.concat(values(), DoubleStream.of(0, -0.0, -1.5, Double.NaN, Double.MAX_VALUE))
            .toArray();
    Json.Document document = json -> json.writeArray(values, 0, values.length);
    ByteArrayOutputStream usual = new ByteArrayOutputStream();
    JsonFactory jackson =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    try (JsonGenerator json = jackson.createGenerator(usual)) {
      document.write(json);
    }
    assertThat(new String(document.toBytes(), UTF_8)).isEqualTo(usual.toString(UTF_8));
  }
}
