package org.hasten.text;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The languages that Hasten speaks. */
public enum Language {
  ENGLISH("en"),
  CHINESE("zh");

  private final String code;

  Language(String code) {
    this.code = code;
  }

  /** The ISO 639-1 code, which also names the files of translations. */
  public String code() {
    return code;
  }

  /** The language of a tag such as {@code zh-CN}, if Hasten speaks it. */
  public static Optional<Language> ofTag(String tag) {
    String primary = tag.split("[-_]", 2)[0].toLowerCase(Locale.ROOT);
    for (Language language : values()) {
      if (language.code.equals(primary)) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  /** The best match for an {@code Accept-Language} header; English when there is none. */
  public static Language preferredBy(@Nullable String acceptLanguage) {
    if (acceptLanguage == null) {
      return ENGLISH;
    }
    try {
      return Locale.LanguageRange.parse(acceptLanguage).stream()
          .filter(range -> range.getWeight() > 0)
          .flatMap(range -> ofTag(range.getRange()).stream())
          .findFirst()
          .orElse(ENGLISH);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return ENGLISH;
    }
  }
}
