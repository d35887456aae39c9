package org.hasten.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hasten.http.Call;
import org.hasten.http.Form;
import org.hasten.http.Mount;
import org.hasten.http.Observer;
import org.hasten.http.Reply;
import org.hasten.model.Internal;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.page.sheet.Editor;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * One call for a page. Templates know it as {@code page}, and get their words and links from it.
 */
public final class Visit {
  private static final String LANGUAGE = "lang";
  private static final String HTMX = "HX-Request";
  private static final int YEAR_IN_SECONDS = 365 * 24 * 60 * 60;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private final RoutingContext context;
  private final Limits limits;
  private final Form query;
  private final Language language;
  private final Map<String, String> newCookies = new LinkedHashMap<>();

  /** The language is the one in the address, else the one last chosen, else the browser's. */
  public Visit(RoutingContext context, Limits limits) {
    this.context = context;
    this.limits = limits;
    this.query = queryOf(new Call(context));
    this.language =
        chosenLanguage().or(this::rememberedLanguage).orElseGet(() -> new Call(context).language());
  }

  /** A query that cannot be read is refused before any page, and the refusal has a page too. */
  private static Form queryOf(Call call) {
    try {
      return call.query();
    } catch (Refusal malformed) {
      return Form.EMPTY;
    }
  }

  public Language language() {
    return language;
  }

  /** The value of HTML's {@code lang}, which also selects Simplified forms of Chinese letters. */
  public String languageTag() {
    return language == Language.CHINESE ? "zh-Hans" : language.code();
  }

  public String otherLanguage() {
    return (language == Language.CHINESE ? Language.ENGLISH : Language.CHINESE).code();
  }

  public String say(String key) {
    return Message.of(key).in(language);
  }

  /** The label of a field, to stand alone. */
  public String label(String key) {
    return Editor.label(key).in(language);
  }

  public String say(String key, Object argument) {
    return Message.of(key, argument).in(language);
  }

  /** A message with a line for each language, for a script that must recognise it in any. */
  public String inEachLanguage(String key) {
    return Arrays.stream(Language.values()).map(Message.of(key)::in).collect(joining("\n"));
  }

  /** The link to one of our paths, under whatever prefix the deployment has. */
  public String url(String path) {
    return Mount.prefix(context) + path;
  }

  /** The link for a script's calls, which keeps this page's language whatever other tabs choose. */
  public String liveUrl(String path) {
    return url(path) + '?' + LANGUAGE + '=' + language.code();
  }

  public String asset(String name) {
    return url(Assets.path(name));
  }

  /** The whole address of one of our paths, as this visitor reaches it. */
  public String address(String path) {
    HttpServerRequest request = context.request();
    boolean secure = request.isSSL() || "https".equals(request.getHeader("X-Forwarded-Proto"));
    String host =
        Objects.requireNonNullElse(request.getHeader(HttpHeaders.HOST), "" + request.authority());
    return (secure ? "https://" : "http://") + host + url(path);
  }

  /** The value of {@code aria-current} for a link to this path. */
  public String current(String path) {
    return context.request().path().equals(path) ? "page" : "false";
  }

  /**
   * Where the form's content came from, which tells the script whether to open saved work: {@code
   * posted} by the user, {@code named} in the address, or the {@code usual} example.
   */
  public String origin() {
    if (context.request().method().equals(HttpMethod.POST)) {
      return "posted";
    }
    return asksForSaved() || query("example").or(() -> query("p")).isPresent() ? "named" : "usual";
  }

  /** Whether the address names something saved in the browser, which a script will fill in. */
  public boolean asksForSaved() {
    return query("saved").isPresent();
  }

  /** A parameter of the address. */
  public Optional<String> query(String name) {
    return query.text(name);
  }

  /** Reads the posted form, which can be done once. */
  public Submission submission() {
    Call call = new Call(context);
    if (call.contentType().startsWith("application/json")) {
      // A program that has left out the API's path would take the empty form for its plan.
      throw Refusal.of(
          Refusal.Kind.UNREADABLE, Place.ROOT, "http.jsonForPage", url("/api/v1/solve"));
    }
    return new Submission(
        Form.read(call.contentType(), call.takeBody()), Form.isMultipart(call.contentType()));
  }

  Optional<String> cookie(String name) {
    return Optional.ofNullable(context.request().getCookie(name)).map(Cookie::getValue);
  }

  /** Has the next page set this cookie for a year, or remove it if the value is empty. */
  void setCookie(String name, String value) {
    newCookies.put(name, value);
  }

  /** Whether htmx is asking, for a part of the page. */
  public boolean wantsFragment() {
    return context.request().getHeader(HTMX) != null;
  }

  /** Whether the script takes a quick first plan, and will then ask for the whole search. */
  boolean wantsQuickPlan() {
    return context.request().getHeader("Hasten-Quick") != null;
  }

  /** Where to report the plan or the refusal that the page shows. */
  @Internal
  public Observer observer() {
    return new Call(context).observer();
  }

  Solver whileAwaited(Solver solver) {
    return new Call(context).whileAwaited(solver);
  }

  /** Whether a person will read the answer, and not a program. */
  static boolean wantsPage(HttpServerRequest request) {
    String accepted = request.getHeader(HttpHeaders.ACCEPT);
    return accepted != null && accepted.contains("text/html") && request.getHeader(HTMX) == null;
  }

  public Response html(int status, TemplateInstance template) {
    Response.ResponseBuilder response =
        respond(status, "text/html; charset=utf-8", text(template.render()))
            .header("Content-Security-Policy", POLICY)
            .header("Referrer-Policy", "no-referrer");
    if (status == Refusal.Kind.BUSY.status()) {
      response.header(HttpHeaders.RETRY_AFTER, Call.RETRY_AFTER_SECONDS);
    }
    if (wantsFragment()) {
      // A gateway's own error page is HTML too, and must not be swapped in.
      response.header("Hasten-Fragment", "true");
    } else if (chosenLanguage().isPresent()) {
      setCookie(LANGUAGE, language.code());
    }
    newCookies.forEach(
        (name, value) -> {
          String cookie = name + '=' + value + "; Path=/; HttpOnly; SameSite=Lax; Max-Age=";
          response.header(HttpHeaders.SET_COOKIE, cookie + (value.isEmpty() ? 0 : YEAR_IN_SECONDS));
        });
    return response.build();
  }

  /** A file to save. The name is ours, never a user's. */
  public Response download(String name, String type, Reply body) {
    return respond(200, type, body)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + '"')
        .build();
  }

  static Reply text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }

  private Response.ResponseBuilder respond(int status, String type, Reply body) {
    return Response.status(status)
        .entity(body.toBytes(limits))
        .header(HttpHeaders.CONTENT_TYPE, type)
        .header(HttpHeaders.CONTENT_LANGUAGE, language.code())
        .header(HttpHeaders.VARY, "HX-Request, Accept-Language, Cookie")
        .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
        .header("X-Content-Type-Options", "nosniff");
  }

  private Optional<Language> chosenLanguage() {
    return query(LANGUAGE).flatMap(Language::ofTag);
  }

  private Optional<Language> rememberedLanguage() {
    return cookie(LANGUAGE).flatMap(Language::ofTag);
  }
}
