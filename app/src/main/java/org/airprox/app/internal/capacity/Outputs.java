package org.airprox.app.internal.capacity;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.airprox.app.internal.output.Csv;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.output.Version;
import org.airprox.app.internal.report.Reading;
import org.airprox.app.internal.report.StudyPage;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Notes;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.result.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** What a capacity study gives to the console and to files. */
record Outputs(
    String console,
    List<String> warnings,
    ObjectNode json,
    Map<String, Csv> tables,
    StudyPage page) {
  /** The version of {@code capacity.json}. */
  static final int FORMAT = 1;

  static ObjectNode header(String study, Scenario scenario, long seed) {
    return Json.object()
        .put("format", FORMAT)
        .put("study", study)
        .put("name", scenario.file().name())
        .put("seed", seed);
  }

  /** Writes the files, with the scenario's assumptions at the end of those that can hold them. */
  void write(OutputFolder folder, Scenario scenario, String command, long seed) {
    Notes notes = scenario.notes();
    warnings.forEach(json.putArray("warnings")::add);
    notes.perfect().forEach(json.putArray("taken_as_perfect")::add);
    notes.assumed().forEach(json.putArray("assumed")::add);
    folder.write("capacity.json", Json.text(json));
    tables.forEach((name, table) -> folder.write(name, table.toString()));
    page.heading("Taken as absent or perfect")
        .list(notes.perfect())
        .heading("Assumed")
        .list(notes.assumed());
    page.toRepeat(
        command, new TreeMap<>(Map.of("Version", Version.number(), "Seed", Long.toString(seed))));
    folder.write("report.html", page.html());
  }

  /** The mean and the limits as cells, empty where they are not finite. */
  static void addCells(List<@Nullable Object> cells, Interval figure) {
    cells.add(Json.number(figure.mean()));
    cells.add(Json.number(figure.low()));
    cells.add(Json.number(figure.high()));
  }

  static Reading reading(Interval figure) {
    return new Reading(figure.mean(), figure.low(), figure.high());
  }
}
