package org.airprox.validation.internal.cranfield;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.capacity.DemandStudy;
import org.airprox.scenario.internal.capacity.Goal;
import org.airprox.scenario.internal.capacity.RiskCase;
import org.airprox.scenario.internal.capacity.RiskGrid;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.ground.Airframe;
import org.airprox.scenario.internal.ground.Descent;
import org.airprox.scenario.internal.ground.DescentTable;
import org.airprox.scenario.internal.ground.Fatalities;
import org.airprox.scenario.internal.ground.GroundModel;
import org.airprox.scenario.internal.ground.Lethality;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Suite;

/**
 * Ground risk and capacity. The paper prints no risk, so only its formula and its trends are
 * targets.
 */
public final class CranfieldSuite implements Suite {
  private static final String CLOSED_FORM = "closed form";
  private static final double GRAVITY = 9.80665;
  private static final int RUNS = 5000;
  private static final double BUDGET = 2e6;

  /** A trend counts when it is this many standard errors from none. */
  private static final double CLEAR = 3.3;

  @Override
  public String name() {
    return "cranfield";
  }

  @Override
  public String summary() {
    return "Ground risk and capacity against closed forms, and the trends of Su, Xu and Inalhan";
  }

  @Override
  public void run(Findings findings, int threads) {
    fatalityTable(findings);
    descent(findings);
    Request request = Request.of(1, threads).withBudget(BUDGET);
    uniformPopulation(findings, request);
    capacity(findings, request);
    trends(findings, RUNS, threads);
  }

  static void fatalityTable(Findings findings) {
    findings.section("Fatality model, alpha 1e6 J and beta 100 J");
    // Energy, shelter, probability, and half a unit of its last digit.
    double[][] table = {
      {1e6, 0.5, 0.5, 5e-8},
      {1e3, 0.5, 0.0306534, 5e-8},
      {1e4, 0.25, 0.5, 5e-8},
      {1e5, 0.75, 0.0909091, 5e-8},
      {100, 0.3, 0.00990099, 5e-9},
      {100, 0, 0.00990099, 5e-9},
      {0, 0.5, 0, 0},
      {99, 0, 0, 0},
      {101, 0, 1, 0}
    };
    Lethality model = new Lethality(1e6, 100);
    for (double[] row : table) {
      findings.add(
          Row.within(
              Findings.number(row[0]) + " J, shelter " + Findings.number(row[1]),
              row[2],
              "Dalamagkidis's formula",
              Interval.exactly(model.probability(row[0], row[1])),
              row[3]));
    }
  }

  static void descent(Findings findings) {
    findings.section("Descent, from the table that runs use");
    Descent.Stage free = new DescentTable(new Descent(0)).impact(110, 25, 3);
    double down = Math.sqrt(3 * 3 + 2 * GRAVITY * 110);
    closed(
        findings, "no drag, 110 m, 25 m/s, 3 m/s up: time (s)", (3 + down) / GRAVITY, free.time());
    closed(findings, "  distance (m)", 25 * (3 + down) / GRAVITY, free.distance());
    closed(findings, "  vertical speed (m/s)", down, free.down());
    DescentTable dragged =
        new DescentTable(new Descent(new Airframe(2, 0.1, 0.8, 0, 0).drag(1.225)));
    double terminal = Math.sqrt(2 * 2 * GRAVITY / (1.225 * 0.8 * 0.1));
    closed(
        findings,
        "terminal speed, 2 kg from 1500 m (m/s)",
        terminal,
        dragged.impact(1500, 15, 0).down());
    double growth = Math.exp(GRAVITY * 30 / (terminal * terminal));
    Descent.Stage dropped = dragged.impact(30, 0, 0);
    closed(
        findings,
        "with drag, from rest at 30 m: speed (m/s)",
        terminal * Math.sqrt(1 - 1 / (growth * growth)),
        dropped.down());
    closed(
        findings,
        "  time (s)",
        terminal / GRAVITY * Math.log(growth + Math.sqrt(growth * growth - 1)),
        dropped.time());
  }

  private static void closed(Findings findings, String quantity, double exact, double ours) {
    findings.add(Row.withinShare(quantity, exact, CLOSED_FORM, Interval.exactly(ours), 0.005));
  }

  static void uniformPopulation(Findings findings, Request request) {
    findings.section("Crossing lanes over a uniform population, by tagged pairs, per flight hour");
    Scenario scenario = Assembly.of(LanesOverPeople.document());
    Fatalities ours =
        new Fatalities(
            new Estimation(scenario, request.withMethod(EstimateBlock.Method.PAIR)).run(),
            GroundModel.of(scenario));
    double barrier = LanesOverPeople.rate(50, 15) * LanesOverPeople.BARRIER;
    findings.add(
        Row.withinShare(
            "fatalities by crash",
            LanesOverPeople.crashFatalities(),
            CLOSED_FORM,
            ours.byCrash(),
            0.005));
    agree(
        findings,
        "fatalities by collision",
        LanesOverPeople.collisions() * LanesOverPeople.perFall(),
        ours.byCollision());
    agree(findings, "barrier model: aircraft in collisions", barrier, ours.barrierCollisions());
    agree(
        findings,
        "barrier model: fatalities",
        barrier * LanesOverPeople.perFall(),
        ours.byBarrier());
  }

  private static void agree(Findings findings, String quantity, double exact, Interval ours) {
    findings.add(Row.agree(quantity, Interval.exactly(exact), CLOSED_FORM, ours));
  }

  /** Collisions per flight hour go with the demand, and crashes per flight hour do not. */
  static void capacity(Findings findings, Request request) {
    findings.section("Capacity of the crossing lanes, in flights per hour");
    double flights = 8;
    solve(
        findings,
        Examples.document("crossing-lanes"),
        new Goal("collision", Goal.Per.FLIGHT_HOUR, 5e-6, null),
        flights * 5e-6 / LanesOverPeople.collisions(),
        request);
    double limit = 1e-6;
    double byCrash = LanesOverPeople.crashFatalities() / 50;
    solve(
        findings,
        LanesOverPeople.document().with("aircraft.parcel.airframe.failure_rate", "2e-5 /h"),
        new Goal(null, Goal.Per.FLIGHT_HOUR, limit, null),
        flights * (limit - byCrash) / (LanesOverPeople.collisions() * LanesOverPeople.perFall()),
        request);
  }

  private static void solve(
      Findings findings, Document document, Goal goal, double exact, Request request) {
    Assembly.Options options = Assembly.Options.standard();
    DemandStudy study = new DemandStudy(Assembly.of(document, options), options, goal, List.of());
    Interval factor = study.solve(request, trial -> {}).factor();
    agree(
        findings,
        Findings.number(goal.limit()) + " " + goal.figure(),
        exact,
        factor.times(study.flightsPerHour()));
  }

  static void trends(Findings findings, int runs, int threads) {

    RiskGrid.Plan plan = new RiskGrid.Plan(List.of(5, 25), List.of(2, 4), runs, 1);
    List<RiskCase> cases =
        new RiskGrid(Examples.document("cranfield"), Assembly.Options.standard(), plan)
            .run(threads, done -> {});
    findings.section("Cranfield example, each run's riskiest aircraft: ratios of the mean + 2 sd");
    findings.note("The corners of the paper's grid, " + runs + " runs each, on shared traffic.");
    trends(findings, cases, RiskCase::influence);
    findings.section("The same runs: ratios of the mean");
    trends(findings, cases, RiskCase::worst);
  }

  /** The cases come by DAA, then intruders, then aircraft. */
  private static void trends(
      Findings findings, List<RiskCase> cases, Function<RiskCase, double[]> byRun) {
    for (int i = 0; i < cases.size(); i++) {
      RiskCase from = cases.get(i);
      double[] own = byRun.apply(from);
      String daa = from.daa() ? "DAA" : "no DAA";
      if (from.aircraft() == 5) {
        findings.add(
            rises(
                "25 / 5 aircraft; " + from.intruders() + " intruders, " + daa,
                own,
                byRun.apply(cases.get(i + 1))));
      }
      if (from.intruders() == 2) {
        Row row =
            rises(
                "4 / 2 intruders; " + from.aircraft() + " aircraft, " + daa,
                own,
                byRun.apply(cases.get(i + 2)));
        findings.add(
            from.daa()
                ? row.orKnownMiss(
                    "DAA keeps out of nearly every restricted cylinder, which leaves less than these runs can resolve")
                : row);
      }
      if (!from.daa()) {
        findings.add(
            rises(
                "no DAA / DAA; "
                    + from.aircraft()
                    + " aircraft, "
                    + from.intruders()
                    + " intruders",
                byRun.apply(cases.get(i + 4)),
                own));
      }
    }
  }

  /** Judged by the difference within each pair of runs, which share their traffic. */
  private static Row rises(String quantity, double[] lower, double[] higher) {
    double rise = Estimate.mean(higher) - Estimate.mean(lower);
    double squares =
        IntStream.range(0, lower.length)
            .mapToDouble(i -> Math.pow(higher[i] - lower[i] - rise, 2))
            .sum();
    double errors = rise / Math.sqrt(squares / (lower.length - 1) / lower.length);
    return Row.judged(
        quantity,
        1,
        String.format(Locale.ROOT, "the paper's trend; ours is %.1f se", errors),
        Interval.ofRatio(higher, lower),
        "3.3 se above",
        errors > CLEAR);
  }
}
