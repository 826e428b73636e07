package org.airprox.app.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.airprox.scenario.internal.result.Json;
import tools.jackson.databind.JsonNode;

/** JSON laid out as people write scenarios: whatever fits on a line stays on one. */
public final class JsonLayout {
  private static final int WIDTH = 88;

  private JsonLayout() {}

  /** A value that starts on a line with this indent. */
  public static String of(JsonNode node, String indent) {
    if (!node.isContainer()) {
      return node.toString();
    }
    String inner = indent + "  ";
    List<String> members = new ArrayList<>();
    if (node.isObject()) {
      node.forEachEntry((key, value) -> members.add(member(key, value, inner)));
    } else {
      node.forEach(value -> members.add(of(value, inner)));
    }
    String open = node.isObject() ? "{" : "[";
    String close = node.isObject() ? "}" : "]";
    String line = open + String.join(", ", members) + close;
    return members.isEmpty() || (inner.length() + line.length() <= WIDTH && !line.contains("\n"))
        ? line
        : open + "\n" + inner + String.join(",\n" + inner, members) + "\n" + indent + close;
  }

  /** A key with its value. */
  public static String member(String key, JsonNode value, String indent) {
    return Json.MAPPER.writeValueAsString(key) + ": " + of(value, indent);
  }
}
