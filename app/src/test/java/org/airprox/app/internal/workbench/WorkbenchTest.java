package org.airprox.app.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.airprox.app.Main;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class WorkbenchTest {
  private static final String POINT =
      """
      {"type": "Feature", "properties": {"name": "secret"}, "geometry": {"type": "Point", "coordinates": [8.02, 47]}}""";

  @TempDir Path outside;
  private Path root;
  private Served served;

  @BeforeEach
  void serve() throws IOException {
    root = outside.resolve("served");
    served = new Served(root);
    Files.writeString(outside.resolve("secret.json"), POINT);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  private static JsonNode scenario(String path, String value) {
    return Document.of(Served.SCENARIO, Path.of(""), "").with(path, value).tree();
  }

  private JsonNode mistake(String path, String value) throws Exception {
    return served
        .call("check", Map.of("path", "lanes.json", "tree", scenario(path, value)))
        .path("mistake");
  }

  /** Sends a request as it stands, which an HTTP client would not. */
  private String raw(String head) throws IOException {
    URI address = URI.create(served.address());
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout(20_000);
      socket
          .getOutputStream()
          .write((head + "\r\nConnection: close\r\n\r\n").getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void aForeignOriginOrHostIsRefusedAndChangesNothing() throws Exception {
    HttpRequest.Builder copy =
        served
            .to("api/example")
            .POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"crossing-lanes\"}"));
    for (String origin :
        List.of(
            "http://other.example", "null", "http://127.0.0.1:1", served.origin() + ".example")) {
      assertThat(served.send(copy.copy().header("Origin", origin)).statusCode()).isEqualTo(403);
    }
    assertThat(served.send(copy.copy()).statusCode()).isEqualTo(403);
    assertThat(
            served
                .send(served.to("report?run=a").header("Sec-Fetch-Site", "cross-site"))
                .statusCode())
        .isEqualTo(403);
    assertThat(raw("GET / HTTP/1.1\r\nHost: other.example")).startsWith("HTTP/1.1 403");
    assertThat(raw("GET / HTTP/1.1\r\nHost: localhost")).startsWith("HTTP/1.1 200");
    assertThat(root.resolve("crossing-lanes")).doesNotExist();
    assertThat(served.send(copy.header("Origin", served.origin())).statusCode()).isEqualTo(200);
    assertThat(root.resolve("crossing-lanes/scenario.json")).exists();
  }

  @Test
  void noRequestReachesOutsideTheFolder() throws Exception {
    JsonNode tree = scenario("name", "x");
    for (String path :
        List.of(
            "../secret.json",
            "a/../../secret.json",
            "..\\secret.json",
            outside.resolve("secret.json").toString())) {
      for (String call : List.of("open", "gis", "check", "start", "sections", "replay", "resume")) {
        assertThat(served.call(call, Map.of("path", path, "run", path, "tree", tree)).toString())
            .contains(Folder.OUTSIDE);
      }
      assertThat(
              served
                  .call(
                      "save",
                      Map.of("path", "lanes.json", "as", path, "tree", tree, "confirmed", true))
                  .toString())
          .contains(Folder.OUTSIDE);
    }
    assertThat(served.post("api/upload?path=../new.json", "{}").body()).contains(Folder.OUTSIDE);
    assertThat(served.send(served.to("report?run=..")).body()).contains(Folder.OUTSIDE);
    assertThat(served.send(served.to("assets/..%2Freport%2Fdom.js")).statusCode()).isIn(400, 404);
    assertThat(outside.resolve("secret.json")).hasContent(POINT);
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("served", "secret.json");
  }

  @Test
  void noScenarioReadsOutsideTheFolder() throws Exception {
    Files.writeString(root.resolve("inside.json"), POINT);
    assertThat(mistake("areas.east", "{\"file\": \"inside.json\"}").isMissingNode()).isTrue();
    JsonNode mistake = mistake("areas.east", "{\"file\": \"../secret.json\"}");
    assertThat(mistake.path("place").asString()).isEqualTo("areas.east.file");
    assertThat(mistake.toString()).contains(Folder.OUTSIDE);
    assertThat(mistake("areas.east", "{\"file\": \"../absent.json\"}")).isEqualTo(mistake);
    assertThat(mistake("traffic.lane.daa.config", "../secret.json").toString())
        .contains(Folder.OUTSIDE);
  }

  @Test
  void linksLeadNowhereOutside() throws Exception {
    assumeFalse(OS.WINDOWS.isCurrentOs(), "making links needs a privilege");
    Files.createSymbolicLink(root.resolve("link.json"), outside.resolve("secret.json"));
    Files.createSymbolicLink(root.resolve("1"), outside.resolve("secret.json"));
    Files.createSymbolicLink(root.resolve("dangling.json"), outside.resolve("absent.json"));
    Files.createSymbolicLink(root.resolve("airprox-results"), outside);
    Files.createSymbolicLink(root.resolve("towns.prj"), outside.resolve("secret.json"));
    Files.writeString(root.resolve("towns.shp"), "");
    for (String file :
        List.of("\"link.json\"", "1", "\"airprox-results/secret.json\"", "\"towns.shp\"")) {
      assertThat(mistake("areas.east", "{\"file\": " + file + "}").toString())
          .contains(Folder.OUTSIDE);
    }
    assertThat(served.call("open", Map.of("path", "link.json")).toString())
        .contains(Folder.OUTSIDE);
    assertThat(served.post("api/upload?path=dangling.json", "{}").body()).contains(Folder.OUTSIDE);
    assertThat(
            served
                .call("start", Map.of("path", "lanes.json", "tree", scenario("name", "x")))
                .toString())
        .contains(Folder.OUTSIDE);
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("served", "secret.json");
  }

  @Test
  void uploadsAreSmallDataFilesAndNoRequestNamesAJar() throws Exception {
    assertThat(served.post("api/upload?path=plugin.jar", "x").body()).contains("only data files");
    assertThat(served.post("api/upload?path=lanes.json", "{}").body())
        .contains("has this name already");
    String large =
        "POST /api/upload?path=big.csv HTTP/1.1\r\nHost: localhost\r\nOrigin: http://localhost\r\nContent-Length: ";
    assertThat(raw(large + ((Workbench.UPLOAD_MEGABYTES << 20) + 1) + "\r\n\r\nx"))
        .startsWith("HTTP/1.1 413");
    Map<String, ?> start =
        Map.of(
            "path",
            "lanes.json",
            "tree",
            scenario("name", "x"),
            "options",
            Map.of("plugin", "a.jar"));
    assertThat(served.call("start", start).toString()).contains("plugin: is not an option");
    assertThat(root.toFile().list()).containsExactly("lanes.json");
  }

  @Test
  void savingKeepsCommentsAndAsksBeforeItLosesAnything() throws Exception {
    Path file = root.resolve("lanes.json");
    String hash = served.call("open", Map.of("path", "lanes.json")).path("hash").asString();
    Map<String, Object> save =
        new HashMap<>(
            Map.of(
                "path",
                "lanes.json",
                "as",
                "lanes.json",
                "hash",
                hash,
                "tree",
                scenario("duration", "2 h")));
    String newHash = served.call("save", save).path("hash").asString();
    String edited = Served.SCENARIO.replace("\"1 h\"", "\"2 h\"");
    assertThat(file).hasContent(edited);

    assertThat(served.call("save", save).toString()).contains("has changed on disk");
    save.putAll(Map.of("hash", newHash, "tree", scenario("duration", "null")));
    assertThat(served.call("save", save).toString()).contains("would lose 1 comment");
    assertThat(file).hasContent(edited);

    save.put("confirmed", true);
    assertThat(root.resolve(served.call("save", save).path("backup").asString()))
        .hasContent(edited);
    assertThat(file).content().doesNotContain("duration");
  }

  @Test
  void keysThatABrowserSortsKeepTheOrderOfTheFile() throws Exception {
    Files.writeString(root.resolve("a.json"), "{\"areas\": {\"12\": 1, \"b\": 2, \"11\": 3}}");
    JsonNode sorted = Document.of("{\"areas\": {\"11\": 4, \"12\": 1, \"b\": 2}}", root, "").tree();
    served.call("save", Map.of("path", "a.json", "as", "b.json", "tree", sorted));
    assertThat(root.resolve("b.json")).hasContent("{\"areas\": {\"12\": 1, \"b\": 2, \"11\": 4}}");
  }

  @Test
  void theCommandLineRepeatsResumesAndReplaysARun() throws Exception {
    Files.writeString(root.resolve("pad.geojson"), POINT);
    JsonNode tree = scenario("areas.east", "{\"file\": \"pad.geojson\"}");
    JsonNode status =
        served.call(
            "start",
            Map.of(
                "path",
                "lanes.json",
                "tree",
                tree,
                "options",
                Map.of("method", "mc", "particles", "40")));
    while (status.path("active").asBoolean()) {
      Thread.sleep(50);
      status = served.call("status", Map.of("id", status.path("id").asString()));
    }
    Path run = root.resolve(status.path("run").asString());
    String result = Files.readString(run.resolve("result.json"));
    String scenario = run.resolve("scenario.json").toString();
    Path again = root.resolve("again");

    command("run", scenario, "--method=mc", "--particles=40", "--threads=1", "--out=" + again);
    command("run", scenario, "--resume", "--threads=1", "--out=" + run);
    command("replay", run.toString(), "1");

    assertThat(again.resolve("result.json")).hasContent(result);
    assertThat(run.resolve("result.json")).hasContent(result);
    assertThat(served.call("replay", Map.of("run", "again", "id", 1)).path("tracks")).hasSize(2);
  }

  private static void command(String... words) {
    StringWriter output = new StringWriter();
    assertThat(Main.run(words, new PrintWriter(output), new PrintWriter(output)))
        .as(output::toString)
        .isZero();
  }
}
