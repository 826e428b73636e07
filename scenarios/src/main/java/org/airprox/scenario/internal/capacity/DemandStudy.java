package org.airprox.scenario.internal.capacity;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.airprox.input.InputException;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.ground.GroundModel;
import org.airprox.scenario.internal.result.Warnings;
import org.airprox.scenario.internal.settings.Document;
import tools.jackson.databind.node.JsonNodeFactory;

/** Scales the Poisson demand of a scenario until it just meets a goal. */
public final class DemandStudy {
  private static final double HOUR = 3600;

  /** The trials that look for the range get this much less effort. */
  private static final int SAVING = 4;

  private final Scenario scenario;
  private final Assembly.Options options;
  private final Goal goal;
  private final List<Traffic> scaled;

  /** Scales the traffics named; with none named, all Poisson traffics but the intruders. */
  public DemandStudy(Scenario scenario, Assembly.Options options, Goal goal, List<String> names) {
    this.scenario = scenario;
    this.options = options;
    this.goal = goal;
    if (goal.event() == null) {
      GroundModel.of(scenario);
    }
    List<String> poisson =
        scenario.traffics().stream().filter(Traffic::isPoisson).map(Traffic::name).toList();
    for (String name : names) {
      if (!poisson.contains(name)) {
        throw new InputException(
            "--scale " + name,
            "must be a traffic with a \"mean_interval\""
                + (poisson.isEmpty() ? ", and there is none" : ": " + String.join(", ", poisson)));
      }
    }
    this.scaled =
        names.isEmpty()
            ? Hour.poisson(scenario, false)
            : scenario.traffics().stream().filter(each -> names.contains(each.name())).toList();
    if (scaled.isEmpty()) {
      throw scenario
          .document()
          .error(
              "traffic",
              "has no demand to scale: no traffic but intruders has a \"mean_interval\"");
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  public Goal goal() {
    return goal;
  }

  /** By the name of each scaled traffic, its flights per hour at a factor of one. */
  public Map<String, Double> demand() {
    Map<String, Double> demand = new LinkedHashMap<>();
    scaled.forEach(traffic -> demand.put(traffic.name(), HOUR / traffic.meanInterval()));
    return demand;
  }

  /** Their sum. */
  public double flightsPerHour() {
    return demand().values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Solves, with the request's effort for each decisive trial. */
  public Capacity solve(Request request, Consumer<Capacity.Trial> done) {
    return DemandSearch.solve(
        (factor, decisive, number) -> {
          Estimate estimate = new Estimation(at(factor), effort(request, decisive, number)).run();
          Capacity.Trial trial =
              new Capacity.Trial(
                  factor,
                  goal.measure(estimate),
                  decisive,
                  estimate.strategy().method().key(),
                  Warnings.of(estimate).stream().filter(this::matters).toList());
          done.accept(trial);
          return trial;
        },
        goal.limit());
  }

  private Scenario at(double factor) {
    Document document = scenario.document();
    for (Traffic traffic : scaled) {
      document =
          document.with(
              "traffic." + traffic.name() + ".mean_interval",
              String.format(Locale.ROOT, "%.9e s", traffic.meanInterval() / factor));
    }
    String event = goal.event();
    if (event != null && scenario.levels() == null && scenario.file().estimate().event() == null) {
      document =
          document.with("estimate.event", JsonNodeFactory.instance.stringNode(event).toString());
    }
    return Assembly.of(document, options);
  }

  private static Request effort(Request full, boolean decisive, int number) {
    int saving = decisive ? 1 : SAVING;
    Long particles = full.particles();
    Double error = full.relativeError();
    Duration limit = full.timeLimit();
    return Request.of(Keys.of(full.seed(), number), full.threads())
        .withMethod(full.method())
        .withParticles(
            particles == null
                ? null
                : Long.valueOf(Math.max(Math.min(particles, 100), particles / saving)))
        .withRelativeError(
            error == null ? null : Double.valueOf(Math.min(1, error * Math.sqrt(saving))))
        .withTimeLimit(limit)
        .withBudget(full.budget() / saving);
  }

  /** Whether a warning is about more than some event on which the goal does not rest. */
  private boolean matters(String warning) {
    List<String> judged =
        goal.event() == null ? GroundModel.of(scenario).collisionEvents() : List.of(goal.event());
    return scenario.events().stream()
        .noneMatch(
            event -> !judged.contains(event.name()) && warning.startsWith(event.name() + ": "));
  }
}
