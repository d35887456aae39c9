package org.hasten.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.amazon.lambda.http.model.AwsProxyRequest;
import io.quarkus.amazon.lambda.http.model.AwsProxyRequestContext;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # asked for      | event's path  | resource      | proxy | prefix | path
          /prod            | /             | /             |       | /prod  | /
          /prod/           | /             | /             |       | /prod  | /
          /prod/prod       | /prod         | /{proxy+}     | prod  | /prod  | /prod
          /prod/fit/       | /fit/         | /{proxy+}     | fit   | /prod  | /fit/
          /prod/api/v1/x   | /api/v1/x     | /api/{proxy+} | v1/x  | /prod  | /api/v1/x
          /prod/%E4%B8%AD  | /%E4%B8%AD    | /{proxy+}     | 中    | /prod  | /%E4%B8%AD
          /prod/a%2Fb      | /a%2Fb        | /{proxy+}     | a/b   | /prod  | /a%2Fb
          /prod//fit       | //fit         | /{proxy+}     | fit   | /prod  | //fit
          /prod/%zz        | /%zz          | /{proxy+}     | %zz   | /prod  | /%zz
          /prod/fit        | /fit          |               |       | /prod  | /fit
          # Custom domains, whose base path stays in the event's path.
          /                | /             | /             |       | ''     | /
          /fit             | /fit          | /{proxy+}     | fit   | ''     | /fit
          /a/b             | /a/b          | /             |       | /a/b   | /
          /api/fit         | /api/fit      | /{proxy+}     | fit   | /api   | /fit
          # What would lead a link astray is never a prefix.
          //evil.test/fit  | /fit          | /{proxy+}     | fit   | ''     | /fit
          /a"b/fit         | /fit          | /{proxy+}     | fit   | ''     | /fit
          /../fit          | /fit          | /{proxy+}     | fit   | ''     | /fit
          # The console's test call, and a scheduled one.
          /{proxy+}        | /fit          | /{proxy+}     | fit   | ''     | /fit
                           | /q/health     |               |       | ''     | /q/health
          """)
  void findsWhereHastensPartBegins(
      String whole, String own, String resource, String proxy, String prefix, String path) {
    AwsProxyRequest event = new AwsProxyRequest();
    event.setPath(own);
    event.setResource(resource);
    event.setPathParameters(proxy == null ? null : Map.of("proxy", proxy));
    event.setRequestContext(new AwsProxyRequestContext());
    event.getRequestContext().setPath(whole);

    assertThat(Address.of(event)).isEqualTo(new Address(prefix, path));
  }
}
