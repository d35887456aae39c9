package org.hasten.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiPathTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api",
        "/api/v1/solve",
        "//api//v1/solve",
        "/API/v1/solve",
        "/%61pi/v1/solve",
        "/%2561pi/v1/solve",
        "/api%2Fv1%2Fsolve",
        "/./api/v1/solve",
        "/x/../api/v1/solve",
        "/x/%2e%2E/api/v1/solve",
        "/../api/v1/solve",
        "/api;a=b/v1/solve",
        "\\api\\v1\\solve",
        "/api/../q/health",
        "/api/%zz"
      })
  void knowsEverySpelling(String path) {
    assertThat(ApiPath.matches(path)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/", "/q/openapi", "/apiary", "/assets/api/x", "/%", "/%24%5c", "/;"})
  void leavesOtherPathsOpen(String path) {
    assertThat(ApiPath.matches(path)).isFalse();
  }
}
