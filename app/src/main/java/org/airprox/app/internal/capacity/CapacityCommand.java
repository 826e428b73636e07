package org.airprox.app.internal.capacity;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.airprox.app.internal.options.CallText;
import org.airprox.app.internal.options.OutOption;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.output.ProgressLine;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.run.EffortOptions;
import org.airprox.app.internal.run.ScenarioOptions;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.capacity.Capacity;
import org.airprox.scenario.internal.capacity.DemandStudy;
import org.airprox.scenario.internal.capacity.RiskCase;
import org.airprox.scenario.internal.capacity.RiskGrid;
import org.airprox.scenario.internal.estimate.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code airprox capacity}. */
@Command(
    name = "capacity",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Finds the highest demand that meets a target, or maps risk over aircraft, intruders and DAA.")
public final class CapacityCommand implements Callable<Integer> {
  private static final List<String> GRID_ONLY = List.of("--aircraft", "--intruders", "--runs");
  private static final List<String> DEMAND_ONLY =
      List.of(
          "--event",
          "--fatalities",
          "--per",
          "--scale",
          "--method",
          "--particles",
          "--rel-error",
          "--time-limit");
  private static final int MOST_IN_A_FRAME = 10_000;
  private static final int LEAST_RUNS = 100;
  private static final int MOST_RUNS = 100_000;

  /** A search usually takes about this many trials. Used for the progress line only. */
  private static final double USUAL_TRIALS = 5;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions input;
  @Mixin private GoalOptions goal;

  @Option(
      names = "--scale",
      paramLabel = "TRAFFIC",
      description =
          "Scales only this traffic's demand. Repeatable. Default: all Poisson traffic but intruders.")
  private List<String> scaled = new ArrayList<>();

  @Option(
      names = "--grid",
      description = "Runs the grid of aircraft, intruders and DAA on and off.")
  private boolean grid;

  @Option(
      names = "--aircraft",
      paramLabel = "N",
      split = ",",
      defaultValue = "5,10,15,20,25",
      description = "With --grid: aircraft in a frame. Default: ${DEFAULT-VALUE}.")
  private List<Integer> aircraft;

  @Option(
      names = "--intruders",
      paramLabel = "N",
      split = ",",
      defaultValue = "2,3,4",
      description = "With --grid: intruders in a frame. Default: ${DEFAULT-VALUE}.")
  private List<Integer> intruders;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "With --grid: runs of each case. Default: 10000.")
  private int runs = 10_000;

  @Mixin private EffortOptions effort;

  @Mixin private OutOption out;

  @Override
  public Integer call() {
    ParseResult parsed = spec.commandLine().getParseResult();
    for (String option : grid ? DEMAND_ONLY : GRID_ONLY) {
      if (parsed.hasMatchedOption(option)) {
        throw new InputException(option, grid ? "has no effect with --grid" : "goes with --grid");
      }
    }
    Request request = effort.request();
    if (grid) {
      grid(request);
    } else {
      demand(request);
    }
    return 0;
  }

  private void grid(Request request) {
    if (runs < LEAST_RUNS || runs > MOST_RUNS) {
      throw new InputException("--runs", "must be from " + LEAST_RUNS + " to " + MOST_RUNS);
    }
    List<Double> thresholds = goal.targets();
    RiskGrid study =
        new RiskGrid(
            input.document(),
            input.options(),
            new RiskGrid.Plan(
                counts(aircraft, 1, "--aircraft"),
                counts(intruders, 0, "--intruders"),
                runs,
                request.seed()));
    AtomicInteger done = new AtomicInteger();
    deliver(
        study.scenario(),
        request,
        progress -> {
          List<RiskCase> cases =
              study.run(
                  request.threads(),
                  each ->
                      progress.update(
                          (double) done.incrementAndGet() / study.size(),
                          done + " of " + study.size() + " cases"));
          return new GridOutputs(study, cases, thresholds).outputs();
        });
  }

  private static List<Integer> counts(List<Integer> given, int least, String option) {
    if (given.isEmpty()
        || given.stream().anyMatch(count -> count < least || count > MOST_IN_A_FRAME)) {
      throw new InputException(option, "needs counts from " + least + " to " + MOST_IN_A_FRAME);
    }
    return given.stream().distinct().sorted().toList();
  }

  private void demand(Request request) {
    Assembly.Options options = input.options();
    Scenario scenario = Assembly.of(input.document(), options);
    DemandStudy study = new DemandStudy(scenario, options, goal.goal(scenario), scaled);
    AtomicInteger done = new AtomicInteger();
    deliver(
        scenario,
        request,
        progress -> {
          Capacity capacity =
              study.solve(
                  request,
                  trial ->
                      progress.update(
                          Math.min(0.95, done.incrementAndGet() / USUAL_TRIALS),
                          "tried "
                              + TextTable.number(trial.factor() * study.flightsPerHour())
                              + " flights per hour"));
          return new DemandOutputs(study, capacity, request.seed()).outputs();
        });
  }

  private void deliver(Scenario scenario, Request request, Function<ProgressLine, Outputs> study) {
    PrintWriter err = spec.commandLine().getErr();
    try (OutputFolder folder = out.open(input.name() + "-capacity")) {
      Outputs outputs;
      try (ProgressLine progress = ProgressLine.start(err, "Capacity")) {
        outputs = study.apply(progress);
      } catch (CancellationException e) {
        throw new InputException(
            "--time-limit", "ended a trial before it had an estimate; allow more time", e);
      }
      spec.commandLine().getOut().print(outputs.console());
      spec.commandLine().getOut().flush();
      outputs.warnings().forEach(warning -> err.println("warning: " + warning));
      outputs.write(folder, scenario, CallText.toRepeat(spec), request.seed());
      err.println("Results are in " + folder.path());
    }
  }
}
