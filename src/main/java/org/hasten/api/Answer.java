package org.hasten.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;
import org.hasten.format.json.Json;
import org.hasten.http.Call;
import org.hasten.http.Reply;
import org.hasten.model.Limits;

/** What a Funqy function returns: JSON that writes itself, so that nothing is reflected on. */
public final class Answer implements JsonSerializable {
  private final byte[] json;

  private Answer(byte[] json) {
    this.json = json;
  }

  static Answer of(Json.Document document, Call call, Limits limits) {
    Reply reply = document::writeTo;
    return new Answer(reply.toBytes(limits));
  }

  @Override
  public void serialize(JsonGenerator funqy, SerializerProvider unused) throws IOException {
    funqy.writeRawValue(new String(json, UTF_8));
  }

  @Override
  public void serializeWithType(JsonGenerator funqy, SerializerProvider unused, TypeSerializer type)
      throws IOException {
    serialize(funqy, unused);
  }
}
