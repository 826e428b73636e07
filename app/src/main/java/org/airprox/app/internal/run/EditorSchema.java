package org.airprox.app.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.airprox.scenario.internal.result.Json;
import tools.jackson.databind.node.ObjectNode;

/** The JSON Schema as a file for editors, which must not mark what Airprox accepts. */
public final class EditorSchema {
  static final String FILE = "scenario.schema.json";

  private EditorSchema() {}

  /** Writes it where an example's {@code $schema} points, unless a file is there. */
  public static void writeBeside(Path scenario, List<Path> plugins) {
    Path file = scenario.resolveSibling(FILE);
    try {
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.writeString(file, text(plugins));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(List<Path> plugins) {
    ObjectNode schema = SchemaCommand.schema(plugins);
    // Visual Studio Code reads these two; other editors pass them over.
    schema.put("allowComments", true).put("allowTrailingCommas", true);

    // A preset fills in whatever an aircraft and its airframe leave out.
    ObjectNode aircraft = schema.withObject("/$defs/AircraftBlock");
    aircraft.putObject("if").putArray("required").add("preset");
    aircraft
        .putObject("else")
        .set("required", aircraft.remove("required"))
        .withObject("/properties/airframe")
        .set("required", schema.withObject("/$defs/Airframe").remove("required"));
    return Json.text(schema);
  }
}
