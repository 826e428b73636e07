package org.airprox.app.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.result.Replay;
import org.airprox.scenario.internal.result.SavedRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code airprox replay}. */
@Command(
    name = "replay",
    description = "Recreates one hit of a run: tracks, alerts, modes and pilot actions.",
    sortOptions = false)
public final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "RESULT_DIR", description = "The folder of a run.")
  private Path results;

  @Parameters(
      index = "1",
      paramLabel = "EVENT_ID",
      description = "The id of a point in its events.geojson.")
  private int id;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files go. Default: replay-EVENT_ID in the run's folder.")
  private @Nullable Path out;

  @Option(
      names = "--scenario-dir",
      paramLabel = "DIR",
      description = "The scenario's folder, if it has moved since the run.")
  private @Nullable Path movedTo;

  @Option(
      names = "--plugin",
      paramLabel = "FILE.jar",
      description = "The run's plugins, which are never loaded unasked.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--daidalus-jar",
      paramLabel = "FILE",
      description = "The run's DAIDALUS jar, likewise.")
  private @Nullable Path daidalusJar;

  @Override
  public Integer call() {
    SavedRun run = SavedRun.read(results);
    if (id < 1 || id > run.hits().size()) {
      throw new InputException(
          "EVENT_ID",
          run.hits().isEmpty() ? "the run had no hits" : "must be from 1 to " + run.hits().size());
    }
    // A result folder may come from someone else, so it must not be able to name code to run.
    if (plugins.size() != run.plugins().size()) {
      throw new InputException(
          "--plugin", "give just the plugins that the run used: " + run.plugins());
    }
    if ((daidalusJar == null) != (run.daidalusJar() == null)) {
      throw new InputException(
          "--daidalus-jar",
          "the run used " + Objects.requireNonNullElse(run.daidalusJar(), "no jar"));
    }
    Scenario scenario = run.assemble(plugins, daidalusJar, movedTo);
    Replay replay = Replay.of(scenario, run.job(scenario), run.hits().get(id - 1));
    ReplayFiles files = new ReplayFiles(replay, scenario);
    spec.commandLine().getOut().print(files.table());
    spec.commandLine().getOut().flush();
    // The same id always gives the same files, so its own folder may be written again.
    try (OutputFolder folder =
        OutputFolder.open(
            out == null ? results.resolve("replay-" + id) : out, "replay", out == null)) {
      folder.write("tracks.csv", files.tracks());
      folder.write("tracks.geojson", files.geoJson() + "\n");
      folder.write("timeline.csv", files.timeline());
      spec.commandLine().getErr().println("Tracks and timeline are in " + folder.path());
    }
    return 0;
  }
}
