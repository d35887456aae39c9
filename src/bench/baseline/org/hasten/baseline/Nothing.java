package org.hasten.baseline;

import io.quarkus.funqy.Funq;
import jakarta.inject.Singleton;

/** What a call costs before Hasten does anything. Only the profile {@code baseline} builds it. */
@Singleton
public final class Nothing {
  @Funq("nothing")
  public String nothing() {
    return "";
  }
}
