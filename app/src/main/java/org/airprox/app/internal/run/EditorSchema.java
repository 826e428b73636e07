package org.airprox.app.internal.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Json;
import tools.jackson.databind.node.ObjectNode;

/** The JSON Schema as a file for editors, which must not mark what Airprox accepts. */
public final class EditorSchema {
  static final String FILE = "scenario.schema.json";

  private EditorSchema() {}

  /**
   * Copies an example, with the schema where its {@code $schema} points unless a file is there.
   * Returns its scenario.
   */
  public static Path copyWithExample(String name, Path folder, List<Path> plugins) {
    return Examples.copy(
        name, folder, Map.of(FILE, text(plugins).getBytes(StandardCharsets.UTF_8)));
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
