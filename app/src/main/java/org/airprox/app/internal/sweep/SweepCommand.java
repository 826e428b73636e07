package org.airprox.app.internal.sweep;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.airprox.app.internal.options.CallText;
import org.airprox.app.internal.options.OutOption;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.output.ProgressLine;
import org.airprox.app.internal.run.EffortOptions;
import org.airprox.app.internal.run.Interruption;
import org.airprox.app.internal.run.RunProgress;
import org.airprox.app.internal.run.ScenarioOptions;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.sweep.Change;
import org.airprox.scenario.internal.sweep.Comparison;
import org.airprox.scenario.internal.sweep.Measure;
import org.airprox.scenario.internal.sweep.Sweep;
import org.airprox.scenario.internal.sweep.SweepResult;
import org.airprox.scenario.internal.sweep.Variant;
import org.airprox.scenario.internal.sweep.Variation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code airprox sweep}. */
@Command(
    name = "sweep",
    description = "Runs a scenario over lists or ranges of values, on shared random traffic.",
    sortOptions = false)
public final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private ScenarioOptions input;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=VALUES",
      description = {
        "A list (A,B,C) or a range (100m..500m:5, 1e-5..1e-2:4:log). null removes the key, and"
            + " as_is keeps the scenario's value. A * in KEY stands for every name. Repeat it for a grid."
      })
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "KEY=VALUE",
      description =
          "Ratios are against the scenario with this change, or with none for as_is. Repeatable."
              + " Default: the first variant.")
  private List<String> baseline = new ArrayList<>();

  @Option(
      names = "--per",
      paramLabel = "flight|hour|frame",
      description = "The rate that tables and plots show. Default: flight.")
  private Measure measure = Measure.FLIGHT;

  @Mixin private OutOption out;

  @Mixin private EffortOptions effort;

  @Option(
      names = "--resume",
      description = "Goes on from the batches that --out holds. Give the other options as before.")
  private boolean resume;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Request request = effort.request();
    Sweep sweep =
        Sweep.of(
            input.document(),
            input.options(),
            varied.stream().map(Variation::parse).toList(),
            baselineChanges());
    List<Scenario> scenarios = sweep.variants().stream().map(Variant::scenario).toList();
    scenarios.forEach(scenario -> input.plugins().forEach(scenario.notes()::read));
    try (Interruption interruption = new Interruption();
        OutputFolder folder = out.resumable(input.name() + "-sweep", resume)) {
      SweepResult result;
      try (ProgressLine line = ProgressLine.start(err, "Sweeping")) {
        List<Estimate> estimates =
            new Comparison(scenarios, request)
                .savingTo(folder.path().resolve("batches"))
                .interruptedBy(interruption)
                .reportingTo(index -> progress(line, index, scenarios.size()))
                .run();
        line.update(1, "flying the baseline beside the hits");
        result = SweepResult.of(sweep, estimates, request.threads());
      } catch (CancellationException e) {
        err.println("airprox: stopped too early for a comparison: " + e.getMessage());
        err.println("To go on, add --resume --out " + folder.path());
        return 1;
      }
      SweepTables tables = new SweepTables(result, measure);
      tables.print(spec.commandLine().getOut());
      result.warnings().forEach(warning -> err.println("warning: " + warning));
      folder.write("sweep.csv", SweepFiles.csv(result));
      folder.write("sweep.json", SweepFiles.json(result));
      folder.write("report.html", new SweepReport(result, measure).html(CallText.toRepeat(spec)));
      err.println("Results are in " + folder.path());
      return interruption.getAsBoolean() ? 1 : 0;
    }
  }

  private @Nullable Map<String, String> baselineChanges() {
    Map<String, String> changes = new LinkedHashMap<>();
    for (String change : baseline) {
      int equals = change.indexOf('=');
      if (equals > 0) {
        changes.put(change.substring(0, equals).strip(), change.substring(equals + 1).strip());
      } else if (!change.equals(Change.AS_IS)) {
        throw new InputException("--baseline " + change, "must be KEY=VALUE, or as_is");
      }
    }
    return baseline.isEmpty() ? null : changes;
  }

  private static Estimation.Progress progress(ProgressLine line, int index, int count) {
    return new Estimation.Progress() {
      @Override
      public void planned(Strategy strategy, double seconds) {
        if (index == 0) {
          new RunProgress(line).planned(strategy, seconds * count);
        }
      }

      @Override
      public void advanced(double shareDone, Supplier<Estimate> soFar) {
        line.update(
            (index + Math.min(1, shareDone)) / count, "variant " + (index + 1) + " of " + count);
      }
    };
  }
}
