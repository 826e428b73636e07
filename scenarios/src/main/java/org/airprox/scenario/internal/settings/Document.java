package org.airprox.scenario.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.airprox.input.InputException;
import org.airprox.input.internal.Decoded;
import org.airprox.input.internal.Excerpt;
import org.airprox.input.internal.TextFile;
import org.airprox.input.internal.json.JsonText;
import org.airprox.input.internal.json.KeyPath;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** A settings file with its {@code --set} changes, which knows where each value came from. */
public final class Document {
  /** An option, and the outermost path that it wrote. */
  private record Change(String option, String path) {}

  private final JsonText text;
  private final JsonNode tree;
  private final Path directory;
  private final String name;
  private final List<Change> newestFirst;
  private final List<String> warnings;

  private Document(
      JsonText text,
      JsonNode tree,
      Path directory,
      String name,
      List<Change> newestFirst,
      List<String> warnings) {
    this.warnings = warnings;
    this.text = text;
    this.tree = tree;
    this.directory = directory;
    this.name = name;
    this.newestFirst = List.copyOf(newestFirst);
  }

  /** Reads a file. Messages name it as it is given here. */
  public static Document read(Path file) {
    Decoded decoded = TextFile.open(file);
    return of(
        decoded.text(),
        file.toAbsolutePath().resolveSibling(""),
        file.toString(),
        decoded.warnings(file.toString()));
  }

  /** Reads a text whose relative paths start from {@code baseDirectory}. */
  public static Document of(String text, Path baseDirectory, String name) {
    return of(text, baseDirectory, name, List.of());
  }

  private static Document of(String text, Path baseDirectory, String name, List<String> warnings) {
    JsonText json = JsonText.parse(text, name);
    if (!json.tree().isObject()) {
      throw new InputException(
          name + ":" + json.line(""), "expected a block of settings that starts with {");
    }
    return new Document(json, json.tree(), baseDirectory, name, List.of(), warnings);
  }

  /**
   * A copy with one value changed. The value is JSON if it parses, and plain text otherwise; {@code
   * null} removes the key. Missing blocks are created, and the index after a list's last appends.
   */
  public Document with(String path, String value) {
    String option = "--set " + path + "=" + Excerpt.of(value);
    JsonNode changed = tree.deepCopy();
    String written = new Edit(option, jsonOrText(value)).apply(changed, path.strip());
    List<Change> changes = new ArrayList<>(newestFirst);
    changes.add(0, new Change(option, written));
    return new Document(text, changed, directory, name, changes, warnings);
  }

  /** A copy of the settings, with every change applied. */
  public JsonNode tree() {
    return tree.deepCopy();
  }

  /** The folder from which relative paths start. */
  public Path directory() {
    return directory;
  }

  public String name() {
    return name;
  }

  /** What was guessed about the encoding of the file. */
  public List<String> warnings() {
    return warnings;
  }

  /** Where a value stands: {@code file.json:12: traffic.taxis.from}, or the option that set it. */
  public String place(String path) {
    if (path.isEmpty()) {
      return name;
    }
    for (Change change : newestFirst) {
      if (KeyPath.within(path, change.path())) {
        return change.option().startsWith("--set " + path + "=")
            ? change.option()
            : change.option() + ": " + path;
      }
    }
    String place = name + ":" + text.line(path) + ": " + path;
    return newestFirst.stream()
        .filter(change -> KeyPath.within(change.path(), path))
        .findFirst()
        .map(change -> place + " (after " + change.option() + ")")
        .orElse(place);
  }

  /** A mistake in the value at a path, to be thrown. */
  public InputException error(String path, String problem) {
    boolean mayBeMisread = !warnings.isEmpty() && problem.chars().anyMatch(c -> c > 127);
    return new InputException(
        place(path), mayBeMisread ? problem + " (" + warnings.get(0) + ")" : problem);
  }

  static JsonNode jsonOrText(String value) {
    try {
      return JsonText.parse(value, "value").tree();
    } catch (InputException notJson) {
      return JsonNodeFactory.instance.stringNode(value);
    }
  }
}
