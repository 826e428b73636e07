package org.airprox.app.internal.workbench;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.airprox.daa.DaaConfig;
import org.airprox.input.internal.json.KeyPath;
import org.airprox.scenario.internal.settings.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Finds the files that a scenario may name. Any text is taken for a path unless it is known to be
 * none, since a DAA configuration or a plugin's key names a file without the schema saying so.
 */
final class NamedFiles {
  private static final List<String> PROSE = List.of("name", "description", "$schema");

  /**
   * Is shown a text at a path of keys, with the file that it would name, and gives its new value.
   */
  private interface Visitor {
    String visit(String keys, String text, Path file);
  }

  private NamedFiles() {}

  /** Refuses a scenario that could read outside the folder, before anything has been opened. */
  static void confine(Document document, Folder folder) {
    walk(
        document.tree(),
        "",
        document.directory(),
        (keys, text, file) -> {
          if (!folder.holdsWithSidecars(file)) {
            throw document.error(keys, "this file, or one that goes with it, " + Folder.OUTSIDE);
          }
          return text;
        });
  }

  /** The scenario as it must be written in another folder to name the same files. */
  static JsonNode moved(JsonNode tree, Path from, Path to, Folder folder) {
    if (from.equals(to)) {
      return tree;
    }
    return walk(
        tree,
        "",
        from,
        (keys, text, file) -> {
          boolean isArea = tree.path("areas").has(text) && !keys.endsWith(".file");
          boolean isBuiltIn = keys.endsWith(".config") && DaaConfig.builtInNames().contains(text);
          return !isArea && !isBuiltIn && folder.holds(file) && Files.isRegularFile(file)
              ? to.relativize(file.normalize()).toString().replace('\\', '/')
              : text;
        });
  }

  private static JsonNode walk(JsonNode node, String keys, Path base, Visitor visitor) {
    JsonNodeFactory json = JsonNodeFactory.instance;
    if (node.isObject()) {
      ObjectNode copy = json.objectNode();
      node.forEachEntry(
          (key, value) -> {
            boolean prose = keys.isEmpty() && PROSE.contains(key);
            boolean attributes =
                key.equals("where") && node.path("file").isString() && !value.has("file");
            copy.set(
                key,
                prose || attributes ? value : walk(value, KeyPath.child(keys, key), base, visitor));
          });
      return copy;
    }
    if (node.isArray()) {
      ArrayNode copy = json.arrayNode();
      node.forEach(
          value -> copy.add(walk(value, KeyPath.element(keys, copy.size()), base, visitor)));
      return copy;
    }
    if (node.isNull()) {
      return node;
    }
    // A number is read as a text where one is due, so it can name a file as well.
    String text = node.asString();
    try {
      String result =
          visitor.visit(keys, text, base.resolve(text.replace('\\', '/').replace('\0', ' ')));
      return result.equals(text) ? node : json.stringNode(result);
    } catch (InvalidPathException namesNoFile) {
      return node;
    }
  }
}
