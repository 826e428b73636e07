package org.airprox.app.internal.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.output.ProgressLine;
import org.airprox.input.InputException;
import org.airprox.ips.internal.batch.StopReason;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Checkpoint;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.result.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code airprox run}. */
@Command(name = "run", description = "Estimates the risk of a scenario.", sortOptions = false)
public final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions input;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go. Default: a new folder under airprox-results.")
  private @Nullable Path out;

  @Mixin private EffortOptions effort;

  @Option(
      names = "--resume",
      description =
          "Goes on from the batches that --out holds, with their seed, method and effort unless given.")
  private boolean resume;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    RunRecord record =
        new RunRecord(effort.threads(), spec.root().commandLine().getParseResult().originalArgs());
    if (resume && out == null) {
      throw new InputException("--resume", "needs --out, the folder of the run to go on with");
    }
    Checkpoint saved =
        resume && out != null ? Checkpoint.find(out.resolve(RunFiles.BATCHES)) : null;
    Request request =
        saved == null ? effort.request() : effort.over(saved.request(effort.threads()));
    Scenario scenario = input.scenario();
    List<String> early = scenario.notes().warnings();
    early.forEach(warning -> err.println("warning: " + warning));
    try (Interruption interruption = new Interruption();
        OutputFolder folder = OutputFolder.open(out, input.name(), resume)) {
      if (resume && saved == null) {
        err.println(
            "warning: " + folder.path() + " holds no saved batches, so the run starts afresh");
      }
      Estimate estimate;
      try (ProgressLine line = ProgressLine.start(err, "Running")) {
        estimate =
            new Estimation(scenario, request)
                .savingTo(folder.path().resolve(RunFiles.BATCHES))
                .interruptedBy(interruption)
                .reportingTo(new RunProgress(line))
                .run();
      } catch (CancellationException e) {
        err.println("airprox: stopped too early for an estimate: " + e.getMessage());
        return 1;
      }
      // The table comes first, so that a full disk loses nothing.
      Summary.print(estimate, spec.commandLine().getOut());
      spec.commandLine().getOut().flush();
      Stream.concat(Warnings.of(estimate).stream().skip(early.size()), estimate.troubles().stream())
          .forEach(warning -> err.println("warning: " + warning));
      RunFiles.write(folder, estimate, record, input.plugins(), input.daidalusJar());
      err.println("Results are in " + folder.path());
      return estimate.stopped() == StopReason.INTERRUPTED ? 1 : 0;
    }
  }
}
