package org.hasten.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.amazon.lambda.http.model.AwsProxyResponse;
import io.quarkus.amazon.lambda.http.model.Headers;
import java.io.IOException;
import java.util.Base64;
import org.hasten.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PayloadTest {
  @ParameterizedTest
  @ValueSource(strings = {"a", "\"", "\u0001", "工", "😀"})
  void anyTextUpToTheLimitFitsLambdaUnchanged(String unit) throws IOException {
    int most = Payload.MOST_BYTES / unit.getBytes(UTF_8).length;
    for (int count : new int[] {1, 500_000, 1_000_000, 1_100_000, most}) {
      String text = unit.repeat(count);
      AwsProxyResponse answer = fit(text);

      assertThat(new ObjectMapper().writeValueAsBytes(answer).length).isLessThan(6 << 20);
      String sent = answer.getBody();
      String received =
          answer.isBase64Encoded() ? new String(Base64.getDecoder().decode(sent), UTF_8) : sent;
      assertThat(received.equals(text)).as("%d of them arrive", count).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "工"})
  void moreIsRefusedWithTheLimit(String unit) {
    AwsProxyResponse answer =
        fit(unit.repeat(Payload.MOST_BYTES / unit.getBytes(UTF_8).length + 1));
    assertThat(answer.getStatusCode()).isEqualTo(413);
    assertThat(answer.getBody()).contains("limit of " + Payload.MOST_BYTES, "answer-too-large");
    assertThat(answer.getMultiValueHeaders())
        .containsKey("Request-Id")
        .doesNotContainKey("Content-Disposition");
  }

  private static AwsProxyResponse fit(String text) {
    Headers headers = new Headers();
    headers.putSingle("request-id", "1");
    headers.putSingle("content-disposition", "attachment");
    return Payload.fit(new AwsProxyResponse(200, headers, text), Language.ENGLISH);
  }
}
