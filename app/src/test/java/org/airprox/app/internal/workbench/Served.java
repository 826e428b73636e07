package org.airprox.app.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.airprox.scenario.internal.result.Json;
import tools.jackson.databind.JsonNode;

/** A workbench on a free loopback port, over a folder that holds one small scenario. */
final class Served implements AutoCloseable {
  static final String NAME = "</script><img src=x onerror=console.error(1)>";
  static final String SCENARIO =
      """
      // All values are assumed.
      {
        "format": 1,
        "name": "%s",
        "duration": "1 h", // a short frame
        "areas": {
          "west": {"circle": {"lat": 47.0, "lon": 7.98, "radius": "200 m"}},
          "east": {"point": {"lat": 47.0, "lon": 8.02}}
        },
        "aircraft": {"parcel": {"diameter": "4 m", "height": "1 m", "cruise_speed": "30 m/s"}},
        "traffic": {
          "lane": {
            "mission": "transit", "from": "west", "to": "east", "both_ways": true, "aircraft": "parcel",
            "mean_interval": "5 min", "altitude": {"uniform": ["100 m", "200 m"]}
          }
        },
        "events": {"near": {"horizontal": "50 m", "vertical": "15 m"}}
      }
      """
          .formatted(NAME);

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final StringWriter log = new StringWriter();
  private final Workbench workbench;

  Served(Path root) throws IOException {
    Files.writeString(Files.createDirectories(root).resolve("lanes.json"), SCENARIO);
    Folder folder = new Folder(root);
    workbench =
        new Workbench(folder, new Assembler(folder, List.of(), null), 1, null, new PrintWriter(log))
            .start(0);
  }

  String address() {
    return workbench.address();
  }

  String origin() {
    return address().replaceFirst("/$", "");
  }

  HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create(address() + path));
  }

  HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** A request as the page makes it. */
  HttpResponse<String> post(String path, String body) throws IOException, InterruptedException {
    return send(
        to(path).header("Origin", origin()).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  JsonNode call(String name, Map<String, ?> request) throws IOException, InterruptedException {
    return Json.MAPPER.readTree(
        post("api/" + name, Json.MAPPER.writeValueAsString(request)).body());
  }

  @Override
  public void close() {
    workbench.close();
    assertThat(log.toString()).as("failures of the server").isEmpty();
  }
}
