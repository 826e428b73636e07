package org.airprox.scenario.internal.crewed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.airprox.input.InputException;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.file.EstimateBlock.Method;
import org.airprox.scenario.internal.gas.Gas;
import org.airprox.scenario.internal.result.Warnings;
import org.airprox.scenario.internal.sampling.PairStart;
import org.airprox.scenario.internal.sampling.Totals;
import org.airprox.scenario.internal.services.Services;
import org.airprox.scenario.internal.services.ServicesBlock;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Runs the study on any scenario with a crewed traffic and a drone traffic. */
public final class CrewedStudy {
  /** Simulated events in each of the study's runs, at an effort of one. */
  private static final double BUDGET = 4e6;

  /** Costs come from about this many drone flights, at an effort of one. */
  private static final double COST_FLIGHTS = 20_000;

  /** With DAA, much of the risk lies in the few pairs that meet in vertical flight. */
  private static final double AVOIDING_PAIRS = 12_000;

  private static final int LEAST_FRAMES = 20;
  private static final double HOUR = 3600;

  /** Under a cap, crewed flights per hour are raised to this if no drone reacts to them. */
  private static final double PROBES = 30;

  /**
   * What the user chooses.
   *
   * @param effort scales the work of every run
   * @param denseDrones flights per hour in step 1, unless the real demand is higher
   * @param denseCrewed likewise
   */
  public record Settings(
      long seed, int threads, double effort, double denseDrones, double denseCrewed) {}

  /**
   * The four steps and the direct estimate. Rates are per crewed flight hour.
   *
   * @param gas null if the collision event has no formula
   */
  public record Steps(
      Interval macGivenLos,
      Interval losRate,
      Interval product,
      Gas.@Nullable Term gas,
      Interval direct) {
    /** How far the split is from the direct estimate; 1 if the split is sound. */
    public Interval splitOverDirect() {
      return Figures.ratio(product, direct);
    }
  }

  /**
   * What a variant asks of the flights. Times are seconds for each flight flown.
   *
   * @param extraFlight a drone's flight time beyond that without mitigation
   * @param cancelled the share of the drone flights asked for
   */
  public record Cost(
      Interval droneDelay, Interval crewedDelay, Interval extraFlight, Interval cancelled) {}

  /** One line of the table of mitigations. */
  public record Outcome(String name, String method, Interval rate, Interval riskRatio, Cost cost) {
    public EventEstimate.Verdict verdict(double target) {
      if (rate.high() <= target) {
        return EventEstimate.Verdict.MET;
      }
      return rate.low() > target ? EventEstimate.Verdict.NOT_MET : EventEstimate.Verdict.UNDECIDED;
    }
  }

  private final Document base;
  private final Assembly.Options options;
  private final Roles roles;
  private final Settings settings;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Scenario real;
  private Consumer<String> progress = name -> {};

  public CrewedStudy(Document document, Assembly.Options options, Roles roles, Settings settings) {
    this.base = roles.narrowed(document);
    this.options = options;
    this.roles = roles;
    this.settings = settings;

    this.real = Assembly.of(base, options);
    warnings.addAll(real.notes().warnings());
    if (real.traffics().size() > 2) {
      warnings.add(
          "Only events between "
              + roles.crewed()
              + " and "
              + roles.drones()
              + " are counted. The other traffics fly too.");
    }
    if (!document.tree().path("estimate").isEmpty()) {
      warnings.add(
          "The study chooses its own methods and effort, so the scenario's \"estimate\" is not used.");
    }
  }

  /** The listener hears the name of each run as it starts. */
  public void reportTo(Consumer<String> listener) {
    progress = listener;
  }

  public Settings settings() {
    return settings;
  }

  /** Reasons to doubt the runs so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public Steps steps() {
    Document crowded =
        demand(
            demand(base, roles.drones(), settings.denseDrones()),
            roles.crewed(),
            settings.denseCrewed());
    Estimate dense = run("step 1", Assembly.of(crowded, options), Method.MC, roles.mac());
    EventEstimate close = dense.event(roles.los());
    Interval given = Interval.ofRatio(dense.event(roles.mac()).values(), close.values());
    if (given.mean() == 0) {
      long seen = Math.round(close.pairsPerFrame().mean() * dense.particles());
      given = seen == 0 ? new Interval(0, 0, 1) : Interval.ofProportion(0, seen);
    }
    Interval los =
        run("step 2", real, Method.MC, roles.los())
            .event(roles.los())
            .perFlightHour(roles.crewed());
    Gas gas = new Gas(real, null);
    Gas.Term term =
        real.events().stream()
            .filter(event -> event.name().equals(roles.mac()) && gas.covers(event))
            .flatMap(event -> gas.terms(event).stream())
            .filter(each -> each.traffic().equals(roles.crewed()))
            .findFirst()
            .orElse(null);
    Steps steps =
        new Steps(
            given, los, Figures.product(given, los), term, rate(direct("direct estimate", real)));
    if (!steps.splitOverDirect().contains(1)) {
      warnings.add(
          "Step 3 and the direct estimate differ by more than their intervals allow. That happens by chance once in twenty;"
              + " if it stays with more effort, dense traffic does not behave like real traffic, and the direct estimate is the one to use.");
    }
    return steps;
  }

  /** Assembles a variant, so that a mistake in it shows before anything is run. */
  public Scenario check(Mitigation mitigation) {
    try {
      return Assembly.of(mitigation.applied(base), options);
    } catch (InputException e) {
      throw new InputException(
          "mitigation \"" + mitigation.name() + "\"", e.place() + ": " + e.problem(), e);
    }
  }

  /** The scenario as it is, and then each mitigation alone. */
  public List<Outcome> mitigate(Steps steps, List<Mitigation> mitigations) {
    Estimate plain = costs(base);
    List<Outcome> outcomes = new ArrayList<>();
    outcomes.add(
        new Outcome(
            "none", method(real).key(), steps.direct(), Interval.exactly(1), cost(plain, plain)));
    for (Mitigation mitigation : mitigations) {
      Scenario variant = check(mitigation);
      Estimate estimate = direct(mitigation.name(), variant);
      Interval rate = rate(estimate);
      outcomes.add(
          new Outcome(
              mitigation.name(),
              estimate.strategy().method().key(),
              rate,
              Figures.ratio(rate, steps.direct()),
              cost(costs(variant.document()), plain)));
    }
    return outcomes;
  }

  private Interval rate(Estimate estimate) {
    EventEstimate event = estimate.event(roles.mac());
    if (estimate.strategy().method() != Method.PAIR) {
      return event.perFlightHour(roles.crewed());
    }
    // The hours come from plain frames that are independent of the pairs, and may be few.
    Interval hours = Figures.mean(estimate.hours(roles.crewed()::equals));
    return Figures.ratio(
        event.pairsPerFrame(), new Interval(hours.mean(), Math.max(0, hours.low()), hours.high()));
  }

  /** A queue parts flights from their planned times, which is what tagged pairs aim by. */
  private static Method method(Scenario scenario) {
    ServicesBlock services = scenario.file().extras().get(ServicesBlock.class);
    if (services != null && services.cap() != null) {
      return Method.MC;
    }
    return PairStart.obstacle(scenario) == null ? Method.PAIR : Method.AUTO;
  }

  private Estimate direct(String name, Scenario scenario) {
    Method method = method(scenario);
    Document document = scenario.document().with("events." + roles.los(), "null");
    if (method == Method.MC && ignoreEachOther(scenario)) {
      document = demand(document, roles.crewed(), PROBES);
    }
    return run(name, Assembly.of(document, options), method, roles.mac());
  }

  /** If so, the rate per crewed flight hour is the same at any crewed demand. */
  private boolean ignoreEachOther(Scenario scenario) {
    ServicesBlock services =
        Objects.requireNonNull(scenario.file().extras().get(ServicesBlock.class));
    return services.closure() == null
        && (services.cap() == null || !services.cap().traffics().contains(roles.crewed()))
        && services.deconfliction().values().stream().allMatch(rule -> rule.traffics().size() == 1)
        && scenario.file().traffic().values().stream().allMatch(block -> block.daa() == null);
  }

  private Document demand(Document document, String traffic, double perHour) {
    if (perHour <= flights(traffic) / real.duration() * HOUR) {
      return document;
    }
    ObjectNode block = (ObjectNode) document.tree().path("traffic").path(traffic);
    block.remove(List.of("departures", "count"));
    return document.with(
        "traffic." + traffic, block.put("mean_interval", HOUR / perHour + " s").toString());
  }

  private double flights(String traffic) {
    return real.traffics().stream()
        .filter(each -> each.name().equals(traffic))
        .mapToDouble(each -> each.expectedFlights(real.duration()))
        .sum();
  }

  private Estimate run(String name, Scenario scenario, Method method, String event) {
    progress.accept(name);
    // A seed of its own makes each run independent, as the intervals of products and ratios assume.
    Request request =
        Request.of(Keys.of(settings.seed(), name), settings.threads())
            .withMethod(method)
            .withBudget(BUDGET * settings.effort());
    boolean avoids = method == Method.PAIR && scenario.avoidance() != null;
    if (avoids) {
      request =
          request.withParticles(
              LEAST_FRAMES * (long) Math.ceil(AVOIDING_PAIRS * settings.effort() / LEAST_FRAMES));
    }
    Estimate estimate = new Estimation(scenario, request).run();
    if (avoids
        && Collections.disjoint(
            estimate.event(event).shares("phase").keySet(), List.of("climb", "descent"))) {
      warnings.add(
          name
              + ": no hit came in vertical flight, where DAA is usually off. If the aircraft take off and land,"
              + " the rate and its interval may be several times too low: raise the effort.");
    }
    Warnings.of(estimate).stream()
        .filter(warning -> warning.startsWith(event + ":"))
        .forEach(warning -> warnings.add(name + ", " + warning));
    return estimate;
  }

  /** Plain frames with one seed, so that all variants meet the same demand. */
  private Estimate costs(Document document) {
    long frames =
        LEAST_FRAMES
            * (long)
                Math.ceil(
                    COST_FLIGHTS * settings.effort() / flights(roles.drones()) / LEAST_FRAMES);
    Scenario scenario = Assembly.of(document.with("counting", "{}"), options);
    return new Estimation(
            scenario, Request.of(settings.seed(), settings.threads()).withParticles(frames))
        .using(Strategy.plain((int) (frames / LEAST_FRAMES)))
        .run();
  }

  private Cost cost(Estimate variant, Estimate plain) {
    double[] with = flightTimes(variant);
    double[] without = flightTimes(plain);
    return new Cost(
        delay(variant, roles.drones()),
        delay(variant, roles.crewed()),
        Figures.mean(
            IntStream.range(0, with.length).mapToDouble(i -> with[i] - without[i]).toArray()),
        Interval.ofRatio(
            variant.values(Totals.CUSTOM + Services.cancelled(roles.drones())),
            variant.values(Demand.total(roles.drones()))));
  }

  private static Interval delay(Estimate estimate, String traffic) {
    return Interval.ofRatio(
        estimate.values(Totals.CUSTOM + Services.delay(traffic)),
        estimate.values(Totals.flights(traffic)));
  }

  private double[] flightTimes(Estimate estimate) {
    double[] seconds = estimate.values(Totals.seconds(roles.drones()));
    double[] flights = estimate.values(Totals.flights(roles.drones()));
    return IntStream.range(0, seconds.length)
        .mapToDouble(i -> flights[i] == 0 ? 0 : seconds[i] / flights[i])
        .toArray();
  }
}
