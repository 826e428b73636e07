package org.airprox.app.internal.workbench;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import org.airprox.app.internal.output.Failures;
import org.airprox.app.internal.output.Resources;
import org.airprox.app.internal.output.Version;
import org.airprox.app.internal.report.Html;
import org.airprox.app.internal.run.SchemaCommand;
import org.airprox.input.InputException;
import org.airprox.input.internal.json.JsonText;
import org.airprox.scenario.internal.result.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The server: its routes, and how a failure reaches the page. */
final class Workbench implements AutoCloseable {
  static final int UPLOAD_MEGABYTES = 64;

  private static final int REQUEST_MEGABYTES = 8;
  private static final String LOOPBACK = "127.0.0.1";

  /** A report runs in an origin of its own, from which the server takes no request. */
  private static final String REPORT_POLICY =
      "sandbox allow-scripts allow-modals; default-src 'none'; script-src 'unsafe-inline';"
          + " style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

  private interface Call {
    JsonNode answer(JsonNode request) throws IOException;
  }

  private final Guard guard;
  private final ScenarioFiles scenarios;
  private final GisImport gis;
  private final Runner runner;
  private final Results results;
  private final ObjectNode about = Json.object();
  private final PrintWriter log;
  private @Nullable Javalin server;

  Workbench(
      Folder folder, Assembler assembler, int threads, @Nullable Tiles tiles, PrintWriter log) {
    this.log = log;
    guard = new Guard(tiles);
    scenarios = new ScenarioFiles(folder, assembler);
    gis = new GisImport(folder);
    runner = new Runner(folder, assembler, threads, log);
    results = new Results(folder, assembler);
    about.put("folder", folder.root().toString()).put("version", Version.number());
    about
        .put("uploadMegabytes", UPLOAD_MEGABYTES)
        .set("schema", SchemaCommand.schema(assembler.plugins()));
    if (tiles != null) {
      about.putObject("tiles").put("url", tiles.url()).put("credit", tiles.credit());
    }
  }

  /** Listens on a port of the loopback address; 0 takes a free one. */
  Workbench start(int port) {
    Javalin app = Javalin.create(config -> config.showJavalinBanner = false);
    app.before(guard::check);
    pages(app);
    calls(app);
    app.exception(
        Refusal.class, (e, request) -> fail(request, e.status(), String.valueOf(e.getMessage())));
    app.exception(
        InputException.class,
        (e, request) -> fail(request, HttpStatus.BAD_REQUEST, String.valueOf(e.getMessage())));
    app.exception(
        Exception.class,
        (e, request) -> fail(request, HttpStatus.INTERNAL_SERVER_ERROR, explain(e, log)));
    server = app.start(LOOPBACK, port);
    return this;
  }

  String address() {
    return "http://" + LOOPBACK + ":" + Objects.requireNonNull(server).port() + "/";
  }

  private void pages(Javalin app) {
    app.get(
        "/", request -> send(request, "text/html", Resources.text(Workbench.class, "index.html")));
    app.get("/assets/{name}", request -> asset(request, request.pathParam("name")));
    app.get(
        "/report",
        request -> {
          String html = results.report(query(request, "run"));
          request.res().setHeader("Content-Security-Policy", REPORT_POLICY);
          send(request, "text/html", html);
        });
  }

  private void calls(Javalin app) {
    call(app, "about", any -> about);
    call(app, "scenarios", any -> scenarios.list());
    call(app, "example", in -> scenarios.example(text(in, "name")));
    call(app, "open", in -> scenarios.open(text(in, "path")));
    call(app, "check", in -> scenarios.check(text(in, "path"), in.path("tree")));
    call(
        app,
        "save",
        in ->
            scenarios.save(
                text(in, "path"),
                text(in, "hash"),
                text(in, "as"),
                in.path("tree"),
                in.path("confirmed").asBoolean(false)));
    call(app, "gis", in -> gis.describe(text(in, "path"), text(in, "layer"), text(in, "crs")));
    call(
        app,
        "start",
        in ->
            runner.start(
                scenarios.file(text(in, "path")),
                scenarios.inFileOrder(text(in, "path"), in.path("tree")),
                in.path("options")));
    call(app, "resume", in -> runner.resume(text(in, "run")));
    call(app, "status", in -> runner.status(text(in, "id")));
    call(
        app,
        "stop",
        in -> {
          runner.stop();
          return runner.status(text(in, "id"));
        });
    call(app, "runs", any -> results.list());
    call(app, "sections", in -> results.sections(text(in, "run")));
    call(app, "replay", in -> results.replay(text(in, "run"), in.path("id").asInt(0)));
    call(app, "compare", in -> results.compare(text(in, "a"), text(in, "b")));
    app.post(
        "/api/upload",
        request ->
            send(
                request, gis.store(query(request, "path"), Guard.body(request, UPLOAD_MEGABYTES))));
  }

  /** Every call is a POST, so that a browser always says which page made it. */
  private static void call(Javalin app, String name, Call call) {
    app.post(
        "/api/" + name,
        request -> {
          String body = new String(Guard.body(request, REQUEST_MEGABYTES), StandardCharsets.UTF_8);
          send(request, call.answer(JsonText.parse(body, "request").tree()));
        });
  }

  private static void asset(Context request, String name) {
    boolean own = name.matches("[a-z-]+\\.(js|css)") && Workbench.class.getResource(name) != null;
    if (!own && !Html.ASSETS.contains(name)) {
      throw new Refusal(HttpStatus.NOT_FOUND, "There is no such file.");
    }
    send(
        request,
        name.endsWith(".js") ? "text/javascript" : "text/css",
        own ? Resources.text(Workbench.class, name) : Html.asset(name));
  }

  private static String text(JsonNode request, String key) {
    return request.path(key).asString("");
  }

  private static String query(Context request, String key) {
    return Objects.requireNonNullElse(request.queryParam(key), "");
  }

  private static void fail(Context request, HttpStatus status, String message) {
    send(request.status(status), Json.object().put("error", message));
  }

  private static void send(Context request, JsonNode answer) {
    send(request, "application/json", answer.toString());
  }

  private static void send(Context request, String type, String body) {
    request.contentType(type + "; charset=utf-8").result(body.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Words a failure as the command line does. The console gets it in full, and the page one line.
   */
  static String explain(Throwable failure, PrintWriter log) {
    StringWriter words = new StringWriter();
    Failures.report(failure, new PrintWriter(words, true));
    log.print(words);
    log.flush();
    return words
        .toString()
        .lines()
        .limit(2)
        .collect(Collectors.joining(" "))
        .replaceFirst("^airprox: ", "");
  }

  @Override
  public void close() {
    runner.stop();
    if (server != null) {
      server.stop();
    }
  }
}
