package org.airprox.scenario.internal.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.airprox.input.InputException;
import org.airprox.input.internal.json.KeyPath;
import org.airprox.scenario.internal.settings.Document;
import tools.jackson.databind.JsonNode;

/** Writes one value to all the places that a key names. */
public final class Change {
  /** The value that keeps what the scenario has. */
  public static final String AS_IS = "as_is";

  private Change() {}

  /**
   * As {@link Document#with}, but the key may join several paths with commas, and a {@code *} in a
   * path stands for every name in its block.
   */
  public static Document apply(Document document, String key, String value) {
    Document changed = document;
    for (String path : paths(document, key)) {
      changed = value.equals(AS_IS) ? changed : changed.with(path, value);
    }
    return changed;
  }

  static List<String> paths(Document document, String key) {
    List<String> paths = new ArrayList<>();
    for (String pattern : key.split(",", -1)) {
      expand(document.tree(), "", KeyPath.steps(pattern.strip()), paths);
    }
    return paths;
  }

  private static void expand(JsonNode node, String path, List<String> steps, List<String> paths) {
    if (!steps.contains("*")) {
      paths.add(steps.isEmpty() ? path : KeyPath.child(path, String.join(".", steps)));
      return;
    }
    List<String> joined = KeyPath.joinFirst(steps, node::has);
    String step = joined.get(0);
    Collection<String> names = step.equals("*") ? node.propertyNames() : List.of(step);
    if (names.isEmpty()) {
      throw new InputException(
          KeyPath.child(path, String.join(".", steps)),
          "the * matches nothing: the scenario has no names under \"" + path + "\"");
    }
    for (String name : names) {
      JsonNode child =
          node.isArray() && name.matches("\\d{1,9}")
              ? node.path(Integer.parseInt(name))
              : node.path(name);
      expand(child, KeyPath.child(path, name), joined.subList(1, joined.size()), paths);
    }
  }
}
