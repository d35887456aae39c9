package org.hasten.fuzz;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the fuzzers' seeds, and one input for each kind of fault that they have found. */
class KeptInputsTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isAnsweredOrRefusedWithFiniteNumbers(Path input) {
    String target = input.getParent().getFileName().toString();

    assertThatNoException().isThrownBy(() -> Targets.run(target, Files.readAllBytes(input)));
  }
}
