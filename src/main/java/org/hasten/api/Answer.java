package org.hasten.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hasten.http.Call;
import org.hasten.http.Reply;
import org.hasten.model.Limits;

/**
 * What a Funqy function returns: JSON that serialises itself, so that no reflection is needed.
 * Funqy would hold a long answer in memory four times over, so a long one is streamed straight to
 * the client, and Funqy gets an empty string and only ends the response.
 */
public final class Answer implements JsonSerializable {
  private final Supplier<String> forFunqy;

  private Answer(Supplier<String> forFunqy) {
    this.forFunqy = forFunqy;
  }

  /** The function's result is JSON, since {@link FileRoute} takes the calls that ask for a file. */
  static Answer of(Function<Call, Result> function, CurrentVertxRequest request, Limits limits) {
    Call call = new Call(request.getCurrent());
    Reply reply = function.apply(call).body();
    if (limits.answerBytes() == 0) {
      return new Answer(() -> stream(reply, call));
    }
    // Written now, because an answer that is too large can no longer be refused once the function
    // has returned.
    String whole = new String(reply.toBytes(limits), UTF_8);
    return new Answer(() -> whole);
  }

  private static String stream(Reply reply, Call call) {
    Buffer rest = reply.sendMost(call);
    HttpServerResponse response = call.context().response();
    if (!response.headWritten()) {
      return rest.toString(UTF_8);
    }
    // Sent as bytes, not through Funqy as a string: it may begin in the middle of a character.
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
