package org.hasten.lambda;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.amazon.lambda.runtime.AmazonLambdaRecorder;
import io.quarkus.runtime.ImageMode;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.crac.Context;
import org.crac.Core;
import org.crac.Resource;
import org.hasten.access.Keys;
import org.jboss.logging.Logger;

/**
 * Sends real events through the function before SnapStart takes its snapshot, so that no caller
 * waits for classes to load. A failure here fails the deployment, and the old version stays live.
 */
@Singleton
final class WarmUp implements Resource {
  private static final Logger LOG = Logger.getLogger(WarmUp.class);

  /** The first is solved by the index rule, and the second needs the search. */
  private static final String PLAIN =
      """
      {"budget": 10, "setupWorkload": 4, "jobs": [
        {"id": "A", "workload": 1, "deterioration": 3},
        {"id": "B", "workload": 16, "deterioration": 15}]}""";

  private static final String GENERAL =
      """
      {"budget": 10, "setupWorkload": 4, "jobs": [
        {"id": "A", "workload": 1, "deterioration": 0.3, "fixedTime": 2},
        {"id": "B", "workload": 16, "deterioration": 0.1, "maxResource": 2},
        {"id": "C", "workload": 5, "exponent": 2, "after": ["A"]}]}""";

  private final ObjectMapper json;

  WarmUp(ObjectMapper json) {
    this.json = json;
  }

  void register(@Observes StartupEvent start) {
    if (ImageMode.current() == ImageMode.JVM) {
      Core.getGlobalContext().register(this);
    }
  }

  @Override
  public void beforeCheckpoint(Context<? extends Resource> context) throws IOException {
    send("POST", "/api/v1/solve", PLAIN);
    send("POST", "/api/v1/solve", GENERAL);
    send("GET", "/", "");
    LOG.info("Warmed up for the snapshot");
  }

  @Override
  public void afterRestore(Context<? extends Resource> context) {
    // Nothing in the snapshot goes stale: it holds no connection, secret or unseeded generator.
  }

  private void send(String method, String path, String body) throws IOException {
    ObjectNode event = json.createObjectNode();
    event.put("httpMethod", method).put("path", path).put("body", body);
    event.putObject("multiValueHeaders").putArray("Accept").add("*/*");
    event
        .putObject("requestContext")
        .put("requestId", "warm-up")
        .putObject("identity")
        .put("apiKeyId", Keys.WARM_UP);
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    AmazonLambdaRecorder.handle(
        new ByteArrayInputStream(json.writeValueAsBytes(event)), answer, null);
    int status = json.readTree(answer.toByteArray()).path("statusCode").asInt();
    if (status >= 400) {
      throw new IOException(method + " " + path + " answered " + status + " in the warm-up");
    }
  }
}
