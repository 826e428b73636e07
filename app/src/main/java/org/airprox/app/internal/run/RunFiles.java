package org.airprox.app.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.report.RunReport;
import org.airprox.app.internal.report.StudyPage;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.result.EventsGeoJson;
import org.airprox.scenario.internal.result.Hit;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.ResultJson;
import org.airprox.scenario.internal.result.SavedRun;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Writes what a run leaves in its folder. */
public final class RunFiles {
  /** The folder, within a run's, that holds its finished batches. */
  public static final String BATCHES = "batches";

  private RunFiles() {}

  public static void write(
      OutputFolder folder,
      Estimate estimate,
      RunRecord record,
      List<Path> plugins,
      @Nullable Path daidalusJar) {
    ObjectNode result = ResultJson.of(estimate);
    folder.write("result.json", Json.text(result));
    ObjectNode run = record.finish(estimate);
    folder.write("run.json", Json.text(run));
    List<Hit> hits = Hit.sample(estimate);
    folder.write(
        "events.geojson", EventsGeoJson.of(hits, estimate.scenario().places().frame()) + "\n");
    folder.write(SavedRun.FILE, SavedRun.of(estimate, hits, plugins, daidalusJar).text());
    // The report comes last, so that its failure loses nothing else.
    String report;
    try {
      report = RunReport.html(estimate, hits, result, run);
    } catch (RuntimeException | OutOfMemoryError e) {
      // A resumed run must not keep the report of its earlier figures.
      folder.write(
          RunReport.FILE,
          new StudyPage(estimate.scenario().file().name())
              .warning("The report could not be made (" + e + "). The figures are in result.json.")
              .html());
      throw e;
    }
    folder.write(RunReport.FILE, report);
  }
}
