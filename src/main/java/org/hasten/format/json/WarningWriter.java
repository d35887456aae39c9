package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.hasten.model.Internal;
import org.hasten.model.WarningCode;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** Writes two fields of an answer: the warnings as texts, and their codes in the same order. */
@Internal
public record WarningWriter(List<Message> warnings, Language language, boolean evenIfNone)
    implements Json.Document {
  static final String CODES = "warningCodes";

  /** For the answer to a table, which has always had the field. */
  public static WarningWriter always(List<Message> warnings, Language language) {
    return new WarningWriter(warnings, language, true);
  }

  public static WarningWriter ifAny(List<Message> warnings, Language language) {
    return new WarningWriter(warnings, language, false);
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    if (evenIfNone || !warnings.isEmpty()) {
      Json.writeTexts(json, "warnings", warnings.stream().map(it -> it.in(language)).toList());
      Json.writeTexts(json, CODES, WarningCode.keysOf(warnings));
    }
  }
}
