package org.hasten.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.hasten.format.json.Json;
import org.hasten.http.Call;
import org.hasten.http.Reply;
import org.hasten.model.Limits;

/**
 * What a Funqy function returns: JSON that writes itself, so that nothing is reflected on. Funqy
 * would hold a long answer in memory four times over, so that goes straight to the client, and
 * Funqy is left with only the end to send.
 */
public final class Answer implements JsonSerializable {
  private final Supplier<String> forFunqy;

  private Answer(Supplier<String> forFunqy) {
    this.forFunqy = forFunqy;
  }

  static Answer of(Json.Document document, Call call, Limits limits) {
    Reply reply = document::writeTo;
    if (limits.answerBytes() == 0) {
      return new Answer(() -> stream(reply, call));
    }
    // Only the function itself can still refuse.
    String whole = new String(reply.toBytes(limits), UTF_8);
    return new Answer(() -> whole);
  }

  private static String stream(Reply reply, Call call) {
    Buffer rest = reply.sendMost(call);
    HttpServerResponse response = call.context().response();
    if (!response.headWritten()) {
      return rest.toString(UTF_8);
    }
    // The rest may begin in the middle of a character.
    response.write(rest);
    return "";
  }

  @Override
  public void serialize(JsonGenerator funqy, SerializerProvider unused) throws IOException {
    funqy.writeRawValue(forFunqy.get());
  }

  @Override
  public void serializeWithType(JsonGenerator funqy, SerializerProvider unused, TypeSerializer type)
      throws IOException {
    serialize(funqy, unused);
  }
}
