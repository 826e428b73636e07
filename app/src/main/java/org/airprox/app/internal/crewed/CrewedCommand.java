package org.airprox.app.internal.crewed;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.airprox.app.internal.options.CallText;
import org.airprox.app.internal.options.OutOption;
import org.airprox.app.internal.options.SeedOption;
import org.airprox.app.internal.options.ThreadsOption;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.output.ProgressLine;
import org.airprox.app.internal.run.ScenarioOptions;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.crewed.CrewedStudy;
import org.airprox.scenario.internal.crewed.Mitigation;
import org.airprox.scenario.internal.crewed.Roles;
import org.airprox.scenario.internal.file.EventBlock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code airprox crewed}. */
@Command(
    name = "crewed",
    description = "Studies the risk that drones pose to crewed aircraft, and its mitigations.",
    sortOptions = false)
public final class CrewedCommand implements Callable<Integer> {
  /** The target level of safety of JARUS SORA, in collisions per flight hour. */
  private static final double SORA = 1e-7;

  /** Steps 1 and 2, and the direct estimate. */
  private static final int FIRST_RUNS = 3;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions input;

  @Option(
      names = "--crewed",
      paramLabel = "TRAFFIC",
      description = "Default: the traffic that the collision event's target names.")
  private @Nullable String crewed;

  @Option(
      names = "--drones",
      paramLabel = "TRAFFIC",
      description = "Default: the other traffic of the collision event.")
  private @Nullable String drones;

  @Option(
      names = "--los",
      paramLabel = "EVENT",
      description = "The loss of separation. Default: los.")
  private String los = "los";

  @Option(
      names = "--mac",
      paramLabel = "EVENT",
      description = "The mid-air collision. Default: mac.")
  private String mac = "mac";

  @Option(
      names = "--dense-drones",
      paramLabel = "N",
      description = "Drone flights per hour in step 1. Default: 200.")
  private double denseDrones = 200;

  @Option(
      names = "--dense-crewed",
      paramLabel = "N",
      description = "Crewed flights per hour in step 1. Default: 192.")
  private double denseCrewed = 192;

  @Option(
      names = "--mitigations",
      paramLabel = "FILE|none",
      description = "Your own variants, in the form of the mitigations.json that the study writes.")
  private @Nullable Path mitigations;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "Scales the work; 4 halves the intervals. Default: 1.")
  private double effort = 1;

  @Mixin private SeedOption seed;

  @Mixin private ThreadsOption threads;

  @Mixin private OutOption out;

  @Override
  public Integer call() {
    require(effort >= 0.001 && effort <= 1e4, "--effort", "from 0.001 to 10000");
    int threadCount = threads.count();
    require(denseDrones > 0 && denseDrones <= 1e5, "--dense-drones", "above 0 and at most 100000");
    require(denseCrewed > 0 && denseCrewed <= 1e5, "--dense-crewed", "above 0 and at most 100000");
    Scenario scenario = input.scenario();
    Roles roles = Roles.of(scenario, crewed, drones, los, mac);
    double target = target(scenario, roles);
    PrintWriter err = spec.commandLine().getErr();
    List<String> warnings = new ArrayList<>();
    CrewedStudy study =
        new CrewedStudy(
            scenario.document(),
            input.options(),
            roles,
            new CrewedStudy.Settings(seed.value(), threadCount, effort, denseDrones, denseCrewed));
    List<Mitigation> variants = variants(study, scenario, roles, warnings);
    try (OutputFolder folder = out.open(input.name() + "-crewed")) {
      CrewedStudy.Steps steps;
      List<CrewedStudy.Outcome> outcomes;
      try (ProgressLine line = ProgressLine.start(err, "Running")) {
        int[] started = {0};
        study.reportTo(
            name -> line.update((double) started[0]++ / (FIRST_RUNS + variants.size()), name));
        steps = study.steps();
        outcomes = study.mitigate(steps, variants);
      }
      warnings.addAll(study.warnings());
      CrewedResult result =
          new CrewedResult(
              scenario, roles, study.settings(), target, steps, outcomes, variants, warnings);
      result.print(spec.commandLine().getOut());
      warnings.forEach(warning -> err.println("warning: " + warning));
      new CrewedFiles(result).write(folder, CallText.toRepeat(spec));
      err.println("Results are in " + folder.path());
    }
    return 0;
  }

  private static void require(boolean holds, String option, String range) {
    if (!holds) {
      throw new InputException(option, "must be " + range);
    }
  }

  private double target(Scenario scenario, Roles roles) {
    EventBlock.Target target = Objects.requireNonNull(scenario.file().events().get(mac)).target();
    if (target != null
        && (target.perFlightHour() == null
            || (target.traffic() != null && !target.traffic().equals(roles.crewed())))) {
      throw scenario
          .document()
          .error(
              "events." + mac + ".target",
              "the study judges the rate per_flight_hour of " + roles.crewed());
    }
    return target == null ? SORA : target.limit();
  }

  private List<Mitigation> variants(
      CrewedStudy study, Scenario scenario, Roles roles, List<String> warnings) {
    if (mitigations != null) {
      List<Mitigation> own =
          mitigations.toString().equals("none") ? List.of() : Mitigation.read(mitigations);
      own.forEach(study::check);
      return own;
    }
    if (Objects.requireNonNull(scenario.file().traffic().get(roles.crewed())).along() == null) {
      warnings.add(
          "Static corridors are left out, as " + roles.crewed() + " does not fly \"along\" lines.");
    }
    List<Mitigation> fitting = new ArrayList<>();
    for (Mitigation each : Mitigation.standard(scenario, roles)) {
      try {
        study.check(each);
        fitting.add(each);
      } catch (InputException e) {
        warnings.add(
            "The " + e.place() + " does not fit this scenario and is left out: " + e.problem());
      }
    }
    return fitting;
  }
}
