package org.hasten.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.hasten.http.WebFiles;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Styles, scripts and the icon. Their folder is named after their content, so a browser fetches
 * each once: on Lambda every fetch is a paid call.
 */
@Path("/assets")
public final class Assets {
  private static final String HTMX = "META-INF/resources/webjars/htmx.org/2.0.8/dist/htmx.min.js";
  private static final Map<String, byte[]> FILES = load();
  private static final String VERSION = checksum();

  static String path(String name) {
    return "/assets/" + VERSION + '/' + name;
  }

  @GET
  @Path("{version}/{name}")
  public Response file(@RestPath String version, @RestPath String name) {
    byte[] file = FILES.get(name);
    if (file == null) {
      throw Refusal.of(Refusal.Kind.NOT_FOUND, Place.ROOT, "http.notFound", Message.clip(name));
    }
    String type =
        name.endsWith(".css")
            ? "text/css"
            : name.endsWith(".js") ? "text/javascript" : "image/svg+xml";
    String caching = version.equals(VERSION) ? "public, max-age=31536000, immutable" : "no-store";
    return Response.ok(file, type + "; charset=utf-8")
        .header(HttpHeaders.CACHE_CONTROL, caching)
        .header("X-Content-Type-Options", "nosniff")
        .build();
  }

  private static Map<String, byte[]> load() {
    Map<String, byte[]> files = new TreeMap<>();
    files.put("htmx.js", WebFiles.read(HTMX));
    files.put("icon.svg", WebFiles.read("assets/icon.svg"));
    files.put(
        "hasten.css",
        join(
            "base",
            "controls",
            "workspace",
            "editor",
            "shop",
            "grid",
            "cards",
            "review",
            "toolbar",
            "saved",
            "report",
            "schedule",
            "estimate",
            "chart",
            "guide",
            "working",
            "planning",
            "print"));
    for (String script : List.of("calculator.js", "estimate.js", "reference.js")) {
      files.put(script, Bundle.of(script, Assets::source).getBytes(UTF_8));
    }
    return files;
  }

  private static String source(String name) {
    return new String(WebFiles.read("assets/" + name), UTF_8);
  }

  private static byte[] join(String... sheets) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (String sheet : sheets) {
      joined.writeBytes(WebFiles.read("assets/" + sheet + ".css"));
    }
    return joined.toByteArray();
  }

  private static String checksum() {
    CRC32 checksum = new CRC32();
    FILES.values().forEach(checksum::update);
    return Long.toHexString(checksum.getValue());
  }
}
