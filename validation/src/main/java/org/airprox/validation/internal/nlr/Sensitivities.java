package org.airprox.validation.internal.nlr;

import static org.airprox.validation.internal.nlr.NlrSuite.BARE;
import static org.airprox.validation.internal.nlr.NlrSuite.PAPER;
import static org.airprox.validation.internal.nlr.NlrSuite.SEPARATE;
import static org.airprox.validation.internal.nlr.NlrSuite.WITH;
import static org.airprox.validation.internal.nlr.NlrSuite.near;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Verdict;

/** Section 5.3 of the report. Its Figures 22, 23, 27 and 28 are judged by what its text says. */
record Sensitivities(Findings findings, int threads, double scale) {
  private static final String ONE_LEVEL = "layers.all.levels=middle";
  private static final String RANDOM = "layers.all.levels=random";
  private static final String HEADINGS = "layers.all.headings=2";
  private static final String DOUBLED = "traffic.*.mean_interval=450 s";
  private static final String QUICK =
      "traffic.*.pilot.delay={\"lognormal\": {\"mean\": \"3 s\", \"sd\": \"1 s\"}}";

  /** Tagged pairs for each variant of a trend. */
  private static final int TREND = 1200;

  /** Plain frames for each size of zone. That sky is too busy for tagged pairs. */
  private static final int FRAMES = 200;

  void run() {
    airspace();
    zones("nlr-airport", 75);
    zones("nlr-air-taxi", 100);
    pilot("nlr-crossing");
    pilot("nlr-air-taxi");
  }

  void airspace() {
    findings.section("Levels and traffic between the airports, against 4 an hour at one level");
    Trials trials = new Trials("nlr-airport", threads, scale, ONE_LEVEL);
    EventEstimate level = trials.bare(BARE);
    Interval random = Trials.factor(level, trials.bare(BARE, RANDOM));
    findings.add(Row.within("no DAA, reduction by random levels", 10, PAPER, random, 1.5));
    findings.add(Row.withinShare("the same", 10.3, SEPARATE, random, 0.07));
    Interval headings = Trials.factor(level, trials.bare(3 * BARE, HEADINGS));
    findings.add(
        Row.withinShare("no DAA, reduction by heading layers", 18, SEPARATE, headings, 0.07));
    Row paper = near("the same", 5, headings, 1.3);
    String wide = "aircraft.*.cruise_speed={\"uniform\": [\"15 m/s\", \"45 m/s\"]}";
    Interval spread = Trials.factor(trials.bare(BARE / 4, wide), trials.bare(BARE, wide, HEADINGS));
    findings.add(
        paper.orKnownMiss(
            "Only overtaking is left, and the paper prints no spread of speeds. The next row shows its weight."));
    findings.add(Row.info("the same at 15 to 45 m/s (fitted)", 5, PAPER, spread));
    EventEstimate twice = trials.bare(BARE, DOUBLED);
    Interval doubled = Trials.factor(twice, level);
    findings.add(
        Row.withinShare("no DAA, increase by doubled traffic", 2, "closed form", doubled, 0.07));
    findings.add(
        near("the same", 1.3, doubled, 1.3)
            .orKnownMiss(
                "Pairs grow with the square of the traffic. The paper stops a particle at its first hit, and a frame here has about three."));
    EventEstimate avoiding = trials.withDaa(WITH);
    findings.add(
        near(
            "DAA, reduction by random levels",
            12,
            Trials.factor(avoiding, trials.withDaa(WITH, RANDOM)),
            3));
    findings.add(
        near(
            "DAA, reduction by heading layers",
            10,
            Trials.factor(avoiding, trials.withDaa(WITH, HEADINGS)),
            3));
    findings.add(
        near(
            "DAA, increase by doubled traffic",
            2.7,
            Trials.factor(trials.withDaa(WITH / 2, DOUBLED), avoiding),
            3));
  }

  void zones(String example, int vertical) {
    findings.section(example + " at one level, 12 an hour: DAA zones");
    Trials trials =
        new Trials(
            example, threads, scale, ONE_LEVEL, "traffic.*.mean_interval=300 s", "duration=2 h");
    EventEstimate without = trials.plain(FRAMES, Trials.NO_DAA);
    List<EventEstimate> bySize = new ArrayList<>();
    for (int[] zone : new int[][] {{30, 8}, {300, 25}, {1500, vertical}}) {
      EventEstimate with =
          trials.plain(
              FRAMES,
              "traffic.*.daa.horizontal_zone=" + zone[0] + " m",
              "traffic.*.daa.vertical_zone=" + zone[1] + " m");
      bySize.add(with);
      note(
          "risk left by zones of " + zone[0] + " m and " + zone[1] + " m",
          Trials.factor(with, without));
    }
    lower("risk with middle zones over smallest", bySize.get(1), bySize.get(0));
    lower("risk with largest zones over smallest", bySize.get(2), bySize.get(0));
  }

  void pilot(String example) {
    findings.section(example + " at one level: the pilot's response");
    Trials trials =
        new Trials(
            example,
            threads,
            scale,
            ONE_LEVEL,
            "duration=2 h",
            "traffic.*.pilot.altitude_only,traffic.*.pilot.direction_only=null");
    EventEstimate without = trials.withoutDaa(TREND);
    Map<String, EventEstimate> slow = new HashMap<>();
    for (String follows : List.of("direction", "altitude", "both")) {
      String change = "traffic.*.pilot.follows=" + follows;
      EventEstimate late = trials.withDaa(TREND, change);
      EventEstimate quick = trials.withDaa(TREND, change, QUICK);
      slow.put(follows, late);
      note("risk left by " + follows + ", slow", Trials.factor(late, without));
      note("risk left by " + follows + ", quick", Trials.factor(quick, without));
      if (follows.equals("both") && example.equals("nlr-crossing")) {
        lower("risk with a quick pilot over slow", quick, late);
      }
    }
    EventEstimate altitude = Objects.requireNonNull(slow.get("altitude"));
    lower(
        "risk with altitude over direction",
        altitude,
        Objects.requireNonNull(slow.get("direction")));
    lower("risk with both over altitude", Objects.requireNonNull(slow.get("both")), altitude);
  }

  private void note(String what, Interval value) {
    findings.note(
        what
            + ": "
            + Findings.number(value.mean())
            + " ("
            + Findings.number(value.low())
            + ", "
            + Findings.number(value.high())
            + ")");
  }

  /** A trend passes or fails only when its whole interval is on one side of 1. */
  private void lower(String what, EventEstimate less, EventEstimate more) {
    Interval ratio = Trials.factor(less, more);
    findings.add(
        ratio.contains(1)
            ? new Row(
                what, Interval.exactly(1), PAPER, ratio, "below", Verdict.INFO, NlrSuite.UNDECIDED)
            : Row.judged(what, 1, PAPER, ratio, "below", ratio.high() < 1));
  }
}
