package org.airprox.validation.internal.zurich;

import static org.airprox.validation.internal.zurich.Cases.cylinder;
import static org.airprox.validation.internal.zurich.Cases.event;
import static org.airprox.validation.internal.zurich.Cases.horizontal;
import static org.airprox.validation.internal.zurich.Cases.sphere;

import java.util.List;
import java.util.function.Function;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.crewed.CrewedStudy;
import org.airprox.scenario.internal.crewed.Roles;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.file.EstimateBlock.Method;
import org.airprox.scenario.internal.gas.Gas;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.validation.internal.check.Agreement;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Suite;

/** {@code airprox validate zurich}. */
public final class ZurichSuite implements Suite {
  private static final String PAPER = "paper";
  private static final String OURS = "independent simulation";
  private static final double PAPER_GAS = 3.17502e-2;

  /** By shape of the LOS, its rate in cases A, B and C: each for the square, then the rectangle. */
  private record Reference(String name, String shape, List<Double> rates) {}

  private static final List<Reference> LOS =
      List.of(
          new Reference("horizontal", horizontal(100), List.of(3.71, 4.80, 2.03, 2.91, 0.77, 0.90)),
          new Reference("sphere", sphere(100), List.of(3.06, 4.00, 1.65, 2.39, 0.62, 0.74)),
          new Reference(
              "within_30_m", cylinder(100, 30), List.of(1.61, 2.11, 0.90, 1.30, 0.34, 0.40)),
          new Reference(
              "within_15_m", cylinder(100, 15), List.of(0.84, 1.11, 0.50, 0.72, 0.18, 0.22)));

  private record Ratio(String name, String los, String mac, double value) {}

  private static final List<Ratio> RATIOS =
      List.of(
          new Ratio("horizontal, as the text says", "horizontal", horizontal(10), 0.099),
          new Ratio("spheres", "sphere", sphere(10), 0.014),
          new Ratio("+-30 m over +-30 m", "within_30_m", cylinder(10, 30), 0.095),
          new Ratio("+-5 m over +-30 m", "within_30_m", cylinder(10, 5), 0.017),
          new Ratio("+-3 m over +-15 m", "within_15_m", cylinder(10, 3), 0.019));

  @Override
  public String name() {
    return "zurich";
  }

  @Override
  public String summary() {
    return "Drones against rescue helicopters: the paper's four steps, the gas model and our independent figures";
  }

  @Override
  public void run(Findings findings, int threads) {
    steps(findings, threads);
    gas(findings);
    box(findings, threads, 240);
    rates(findings, threads);
    ratios(findings, threads);
  }

  private static Document fitted() {
    return event(
        event(Cases.of(Cases.RECTANGLE, Cases.Routes.B), "los", cylinder(100, 30)),
        "mac",
        cylinder(10, 5));
  }

  private static void steps(Findings findings, int threads) {
    findings.section("The paper's steps, per helicopter flight hour (rectangle, routes B)");
    CrewedStudy.Steps steps =
        new CrewedStudy(
                fitted().with("duration", "6 h"),
                Cases.OPTIONS,
                new Roles("hems", "drones", "los", "mac"),
                new CrewedStudy.Settings(1, threads, 1, 200, 192))
            .steps();
    findings.add(between("step 1, P(MAC given LOS)", 1.8967e-2, steps.macGivenLos(), 0.013, 0.027));
    findings.add(between("step 2, LOS rate", 1.1162, steps.losRate(), 0.7, 1.7));
    findings.add(twofold("step 3, MAC rate", 2.1171e-2, steps.product()));
    findings.add(twofold("direct MAC rate", 2.1171e-2, steps.direct()));
    findings.add(
        Row.judged(
            "step 3 over the direct estimate",
            1,
            "the split's premise",
            steps.splitOverDirect(),
            "3.3 SE",
            new Agreement(steps.product(), steps.direct()).standardErrorsApart()
                <= Agreement.STANDARD_ERRORS));
    findings.note(
        "The paper's limits are horizontal only, which gives a ratio of 0.10 (below) and cannot give 0.019. These rows add vertical limits of"
            + " 30 m and 5 m, fitted to that ratio, so their agreement proves little. The routes are not published; they move the LOS rate fivefold.");
    findings.note(
        "The paper's own counts give 500/27028 = 1.8499e-2; its 1.8967e-2 behaves as a mean of the ratios of single runs.");
  }

  private static Row between(
      String quantity, double paper, Interval ours, double low, double high) {
    return Row.judged(
        quantity,
        paper,
        PAPER,
        ours,
        low + " to " + high,
        ours.mean() >= low && ours.mean() <= high);
  }

  private static Row twofold(String quantity, double paper, Interval ours) {
    return Row.judged(
        quantity,
        paper,
        PAPER,
        ours,
        "factor 2",
        ours.mean() >= paper / 2 && ours.mean() <= paper * 2);
  }

  static void gas(Findings findings) {
    findings.section("Step 4, the gas model, per helicopter flight hour");
    double contact = 3.86 + 0.41;
    Interval literal =
        Interval.exactly(
            new Gas.Term(
                    "contact",
                    "hems",
                    "drones",
                    48,
                    Cases.AREA,
                    Math.hypot(69.5, 15),
                    Math.PI * contact * contact / 150)
                .perFlightHour());
    findings.add(twofold("Table I read literally: 48 airborne", PAPER_GAS, literal));
    findings.add(Row.withinShare("the same", 4.9912e-2, "closed form", literal, 1e-3));
    // Flights of exactly 486 s, as the paper's flight hours imply, so that no sample of plans
    // enters.
    Document document =
        Cases.of(1, Cases.Routes.A)
            .with("box.width", Math.sqrt(Cases.AREA) + " m")
            .with("traffic.drones.mission", "roam")
            .with("traffic.drones.from", "null")
            .with("traffic.drones.to", "null")
            .with("traffic.drones.flight_time", "486 s");
    document = event(event(document, "contact", sphere(contact)), "sphere", sphere(10));
    Gas gas =
        new Gas(
            Assembly.of(
                event(event(document, "los", horizontal(100)), "mac", cylinder(10, 5)),
                Cases.OPTIONS),
            null);
    Function<String, Interval> rate = name -> Interval.exactly(gas.perFlightHour(name, "hems"));
    findings.add(
        Row.info(
            "simulated traffic, 6.48 airborne: contact", PAPER_GAS, PAPER, rate.apply("contact")));
    findings.add(Row.withinShare("the same", 8.078e-3, "closed form", rate.apply("contact"), 1e-3));
    findings.add(
        Row.info(
            "simulated traffic: the MAC above, 10 m by 5 m", PAPER_GAS, PAPER, rate.apply("mac")));
    findings.add(
        Row.withinShare(
            "simulated traffic: sphere of 10 m",
            4.409e-2,
            "closed form",
            rate.apply("sphere"),
            1e-3));
    findings.add(
        Row.withinShare(
            "simulated traffic: horizontal 100 m", 3.488, "closed form", rate.apply("los"), 1e-3));
    findings.note(
        "For the 10 m sphere, the density of height differences at zero alone gives 4.431e-2; its curvature takes off 0.50%.");
    findings.note(
        "The published 3.17502e-2 does not follow from the paper's inputs. It is 3.9 times the contact rate of the traffic that the paper simulates:"
            + " x7.41 for taking 48 an hour as 48 airborne, x0.82 for spreading heights over 150 m, x1.01 for the relative speed, and x0.636 unexplained."
            + " It is also for contact at 4.27 m, where the simulation counts 10 m. No correction factor is applied.");
  }

  static void box(Findings findings, int threads, int frames) {
    findings.section("Simulation against the gas model, in a periodic box");
    Estimate run =
        plain(
            event(
                event(
                    event(Cases.box(), "horizontal", horizontal(100)),
                    "cylinder",
                    cylinder(100, 30)),
                "sphere",
                sphere(50)),
            frames,
            threads);
    Gas gas = new Gas(run.scenario(), null);
    for (EventEstimate event : run.events()) {
      findings.add(
          Row.withinShare(
              event.name(),
              gas.perFlightHour(event.name(), "hems"),
              "gas model",
              event.perFlightHour("hems"),
              0.03));
    }
  }

  private static Document withLos(Document from) {
    Document document = Cases.points(from);
    for (Reference each : LOS) {
      document = event(document, each.name(), each.shape());
    }
    return document;
  }

  private static void rates(Findings findings, int threads) {
    findings.section("LOS at 100 m per helicopter flight hour, on straight routes");
    int column = 0;
    for (Cases.Routes routes : Cases.Routes.values()) {
      for (double aspect : new double[] {1, Cases.RECTANGLE}) {
        // Helicopters do not affect each other, so more of them sharpen the rate and do not move
        // it.
        Estimate run =
            plain(
                withLos(Cases.of(aspect, routes))
                    .with("traffic.hems.mean_interval", "40 s")
                    .with("duration", "48 h"),
                60,
                threads);
        for (Reference each : LOS) {
          findings.add(
              Row.withinShare(
                  routes
                      + (aspect == 1 ? ", square, " : ", rectangle, ")
                      + each.name().replace('_', ' '),
                  each.rates().get(column),
                  OURS,
                  run.event(each.name()).perFlightHour("hems"),
                  0.05));
        }
        column++;
      }
    }
    findings.note(
        "A: between uniform points, cruise only. B: with vertical take-off and landing. C: as B, but 277 s long in a random direction.");
  }

  private static void ratios(Findings findings, int threads) {
    findings.section("MAC at 10 m over LOS at 100 m (rectangle, routes B, tagged pairs)");
    Document document = withLos(Cases.of(Cases.RECTANGLE, Cases.Routes.B)).with("duration", "1 h");
    for (int i = 0; i < RATIOS.size(); i++) {
      document = event(document, "mac" + i, RATIOS.get(i).mac());
    }
    // No aircraft reacts to another, so the traffic around a pair does not matter and is thinned.
    Estimate run =
        new Estimation(
                Assembly.of(document.with("traffic.drones.mean_interval", "1 h"), Cases.OPTIONS),
                Request.of(1, threads)
                    .withMethod(Method.PAIR)
                    .withParticles(160_000L)
                    .withBudget(1e7))
            .run();
    for (int i = 0; i < RATIOS.size(); i++) {
      Ratio ratio = RATIOS.get(i);
      findings.add(
          Row.withinShare(
              ratio.name(),
              ratio.value(),
              OURS,
              Interval.ofRatio(run.event("mac" + i).values(), run.event(ratio.los()).values()),
              0.1));
    }
  }

  private static Estimate plain(Document document, long frames, int threads) {
    return new Estimation(
            Assembly.of(document, Cases.OPTIONS),
            Request.of(1, threads).withMethod(Method.MC).withParticles(frames))
        .run();
  }
}
