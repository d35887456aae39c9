package org.hasten.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.hasten.model.Refusal;
import org.junit.jupiter.api.Test;

class FormTest {
  private static final String ENCODED = "application/x-www-form-urlencoded";
  private static final String MULTIPART = "multipart/form-data; boundary=B";
  private static final String PART = "--B\r\nContent-Disposition: form-data; name=\"id\"\r\n\r\n工件";

  @Test
  void bothKindsKeepTheirTextAndAFilesOwnBytes() {
    Form encoded = read(ENCODED, "id=%E5%B7%A5+a;b#c&id=2&file=%E4");
    assertThat(encoded.texts("id")).containsExactly("工 a;b#c", "2");
    assertThat(encoded.parts("file")).containsExactly(new byte[] {(byte) 0xE4});
    assertThat(read(MULTIPART, PART + "\r\n--B--\r\n").text("id")).contains("工件");
  }

  @Test
  void theNamesOfFilesBecomeFieldsOnlyWhenAskedFor() {
    String file = "--B\r\nContent-Disposition: form-data; name=\"f\"; filename=\"%s\"\r\n\r\nx\r\n";
    Form form = read(MULTIPART, file.formatted("甲 1.csv") + file.formatted("%22b") + "--B--\r\n");
    assertThat(form.names()).containsExactly("f");
    assertThat(form.withFileNames("f", "name").texts("name")).containsExactly("甲 1.csv", "\"b");
  }

  @Test
  void aBrokenOrEndlessFormIsRefused() {
    assertThat(status(ENCODED, "a=%z")).isEqualTo(400);
    assertThat(status(MULTIPART, PART)).isEqualTo(400);
    assertThat(status("multipart/form-data", "a=1")).isEqualTo(400);
    assertThat(status(ENCODED, "a=1&".repeat(50_001))).isEqualTo(413);
  }

  private static Form read(String type, String body) {
    return Form.read(type, body.getBytes(UTF_8));
  }

  private static int status(String type, String body) {
    return catchThrowableOfType(Refusal.class, () -> read(type, body)).kind().status();
  }
}
