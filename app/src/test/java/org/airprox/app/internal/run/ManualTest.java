package org.airprox.app.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Keeps the manual true to the code. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("airprox.root"));

  private final JsonNode schema = Json.MAPPER.readTree(EditorSchema.text(List.of()));

  /** By a key's path, the key that excuses its absence. */
  private final Map<String, String> excuses = new HashMap<>();

  private final Map<String, String> described = new HashMap<>();
  private final ArrayDeque<Map.Entry<String, JsonNode>> blocks = new ArrayDeque<>();

  @Test
  void theListOfKeysIsThatOfTheSchema() throws IOException {
    Path page = ROOT.resolve("docs/scenario-keys.md");
    String keys = keys();
    if (Boolean.getBoolean("airprox.rewrite")) {
      Files.writeString(page, keys);
    }
    assertThat(page)
        .as("rewrite it with -Dairprox.rewrite=true")
        .content(StandardCharsets.UTF_8)
        .isEqualTo(keys);
  }

  @Test
  void theScenarioOfTheManualIsValid() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/scenario.md"));
    String text = page.split("```jsonc\n")[1].split("```")[0];
    assertThat(Assembly.of(Document.of(text, ROOT, "scenario.md")).events()).hasSize(2);
  }

  @Test
  void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
    Path readme = ROOT.resolve("README.md");
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(readme), docs.filter(each -> each.toString().endsWith(".md")))
              .toList()) {
        assertThat(
                page == readme || Files.readString(readme).contains("docs/" + page.getFileName()))
            .as("%s is listed", page)
            .isTrue();
        Matcher link =
            Pattern.compile("]\\((?!https?:)([^)#]+)[)#]").matcher(Files.readString(page));
        while (link.find()) {
          assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
        }
      }
    }
  }

  private String keys() {
    StringBuilder page =
        new StringBuilder(
            """
            # Scenario keys

            Generated from the code, as the JSON Schema is. **Bold** keys are required. "May vary" means that a
            [distribution](values.md#distributions) may stand in the value's place.
            """);
    blocks.add(Map.entry("The top level", schema));
    for (Map.Entry<String, JsonNode> block = blocks.poll(); block != null; block = blocks.poll()) {
      boolean top = block.getValue() == schema;
      noteExcuses(
          block.getKey(),
          block.getValue().path("else"),
          block.getValue().at("/if/required/0").asString(""));
      page.append("\n## ")
          .append(block.getKey())
          .append("\n\n| key | value | default | meaning |\n|---|---|---|---|\n");
      for (Map.Entry<String, JsonNode> key : block.getValue().path("properties").properties()) {
        JsonNode value = key.getValue();
        boolean required =
            block
                .getValue()
                .path("required")
                .valueStream()
                .anyMatch(each -> each.asString().equals(key.getKey()));
        JsonNode help = value.has("description") ? value : target(value);
        String path = (top ? "" : block.getKey() + ".") + key.getKey();
        String unless =
            excuses.containsKey(path)
                ? " Required unless a `" + excuses.get(path) + "` fills it in."
                : "";
        page.append(
            String.join(
                " | ",
                "| " + (required ? "**`" + key.getKey() + "`**" : "`" + key.getKey() + "`"),
                kind(value, path),
                value.path("default").isValueNode() ? value.path("default").asString() : "",
                help.path("description").asString("").replace("|", "\\|") + unless + " |\n"));
      }
    }
    return page.toString();
  }

  private void noteExcuses(String path, JsonNode otherwise, String excuse) {
    otherwise.path("required").forEach(key -> excuses.put(path + "." + key.asString(), excuse));
    otherwise
        .path("properties")
        .forEachEntry((key, inner) -> noteExcuses(path + "." + key, inner, excuse));
  }

  private JsonNode target(JsonNode value) {
    return value.has("$ref") ? schema.at(value.path("$ref").asString().substring(1)) : value;
  }

  private String kind(JsonNode value, String path) {
    if (target(value).has("properties")) {
      String first = described.putIfAbsent(value.path("$ref").asString(), path);
      if (first == null) {
        blocks.add(Map.entry(path, target(value)));
      }
      String heading = first == null ? path : first;
      return "[block](#" + heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]", "") + ")";
    } else if (value.has("items")) {
      return "list of " + kind(value.path("items"), path + "[]");
    } else if (value.has("additionalProperties")) {
      return "by name: " + kind(value.path("additionalProperties"), path + ".NAME");
    } else if (value.has("enum")) {
      return value
          .path("enum")
          .valueStream()
          .map(JsonNode::asString)
          .collect(Collectors.joining(", "));
    }
    String vary = value.has("x-law") ? ", may vary" : "";
    if (value.has("x-unit") || value.has("pattern") || value.has("x-law")) {
      return value.path("x-unit").asString("number").replace('_', ' ').replace("none", "number")
          + vary;
    }
    return value.has("x-file")
        ? "file"
        : value.path("type").asString("string").replace("string", "text");
  }
}
