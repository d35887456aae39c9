package org.hasten.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The stress run {@code shutdown} sends a real SIGTERM. */
class HealthTest {
  @AutoClose private final TestServer server = new TestServer();

  @Test
  void onlyReadinessEndsWithAShutdown() {
    Health health = new Health();
    health.install(server.router());
    assertThat(get("/q/health/ready")).isEqualTo("200 {\"status\":\"UP\",\"checks\":[]}");

    health.stopBeingReady(new ShutdownDelayInitiatedEvent());

    assertThat(get("/q/health/ready")).isEqualTo("503 {\"status\":\"DOWN\",\"checks\":[]}");
    assertThat(get("/q/health/live")).isEqualTo("200 {\"status\":\"UP\",\"checks\":[]}");
    assertThat(get("/q/health")).isEqualTo("200 {\"status\":\"UP\"}");
  }

  private String get(String path) {
    HttpResponse<String> response = server.get(path).join();
    return response.statusCode() + " " + response.body();
  }
}
