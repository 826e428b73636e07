package org.airprox.app.internal.run;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.airprox.app.internal.cluster.ClusterException;
import org.airprox.app.internal.cluster.Connection;
import org.airprox.app.internal.cluster.RemoteRun;
import org.airprox.app.internal.cluster.SparkInstallation;
import org.airprox.app.internal.options.OutOption;
import org.airprox.app.internal.output.Failures;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.output.ProgressLine;
import org.airprox.input.InputException;
import org.airprox.ips.internal.batch.BatchFailedException;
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

  @Mixin private OutOption out;

  @Mixin private EffortOptions effort;

  @Option(
      names = "--resume",
      description =
          "Goes on from the batches that --out holds, with their seed, method and effort unless given.")
  private boolean resume;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description =
          "Runs the batches on the Apache Spark in SPARK_HOME, as in spark://HOST:7077. It changes no result.")
  private @Nullable String master;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    RunRecord record =
        new RunRecord(effort.threads(), spec.root().commandLine().getParseResult().originalArgs());
    Path given = out.given();
    if (resume && given == null) {
      throw new InputException("--resume", "needs --out, the folder of the run to go on with");
    }
    Checkpoint saved =
        resume && given != null ? Checkpoint.find(given.resolve(RunFiles.BATCHES)) : null;
    Request request =
        saved == null ? effort.request() : effort.over(saved.request(effort.threads()));
    SparkInstallation spark = master == null ? null : SparkInstallation.find();
    Scenario scenario = input.scenario();
    List<String> early = scenario.notes().warnings();
    early.forEach(warning -> err.println("warning: " + warning));
    try (Interruption interruption = new Interruption();
        OutputFolder folder = out.resumable(input.name(), resume);
        Connection cluster =
            spark == null || master == null
                ? null
                : Connection.open(spark, master, input.name(), folder.path(), interruption)) {
      if (resume && saved == null) {
        err.println(
            "warning: " + folder.path() + " holds no saved batches, so the run starts afresh");
      }
      Estimation estimation =
          new Estimation(scenario, request)
              .savingTo(folder.path().resolve(RunFiles.BATCHES))
              .interruptedBy(interruption);
      if (cluster != null) {
        RemoteRun run =
            new RemoteRun(scenario, input.plugins(), input.daidalusJar(), request.seed());
        estimation.executedBy(strategy -> cluster.executor(run, strategy));
      }
      Estimate estimate;
      try (ProgressLine line = ProgressLine.start(err, "Running")) {
        estimate = estimation.reportingTo(new RunProgress(line)).run();
      } catch (BatchFailedException e) {
        if (!(e.getCause() instanceof ClusterException)) {
          throw e;
        }
        err.println("airprox: " + e.getCause().getMessage());
        err.println(howToGoOn(folder));
        return 1;
      }
      // The table comes first, so that a full disk loses nothing.
      Summary.print(estimate, spec.commandLine().getOut());
      spec.commandLine().getOut().flush();
      Stream.concat(Warnings.of(estimate).stream().skip(early.size()), estimate.troubles().stream())
          .forEach(warning -> err.println("warning: " + warning));
      try {
        RunFiles.write(folder, estimate, record, input.plugins(), input.daidalusJar());
      } catch (UncheckedIOException e) {
        int status = Failures.report(e, err);
        err.println(howToGoOn(folder));
        return status;
      }
      err.println("Results are in " + folder.path());
      return estimate.stopped() == StopReason.INTERRUPTED ? 1 : 0;
    } catch (CancellationException e) {
      err.println("airprox: stopped too early for an estimate: " + e.getMessage());
      return 1;
    } catch (ClusterException e) {
      err.println("airprox: " + e.getMessage());
      return 1;
    }
  }

  private static String howToGoOn(OutputFolder folder) {
    return "To go on from the saved batches, run again with --resume --out " + folder.path();
  }
}
