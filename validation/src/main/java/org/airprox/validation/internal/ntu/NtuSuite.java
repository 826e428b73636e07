package org.airprox.validation.internal.ntu;

import java.util.List;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.separation.Corridor;
import org.airprox.scenario.internal.separation.Flight;
import org.airprox.scenario.internal.separation.Layout;
import org.airprox.scenario.internal.separation.Multirotor;
import org.airprox.scenario.internal.separation.Sampling;
import org.airprox.scenario.internal.separation.Spacing;
import org.airprox.scenario.internal.separation.TrackModelKind;
import org.airprox.scenario.internal.separation.TrackSpread;
import org.airprox.scenario.internal.separation.Wind;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Suite;

/**
 * The track statistics and separation tables of the paper, and splitting against plain sampling.
 */
public final class NtuSuite implements Suite {
  private static final long SEED = 1;
  private static final int TRACKS = 50_000;
  private static final double TARGET = 1e-7;
  private static final double CHECK_TARGET = 1e-4;

  /** So many hits give plain sampling an interval of about 8%. */
  private static final int PLAIN_HITS = 600;

  private static final String TABLE_3 = "Table 3";
  private static final String SEPARATE = "separate program";

  private record Spread(
      int seconds, double distance, double along, double across, double vertical) {}

  private static final List<Spread> PUBLISHED_SPREADS =
      List.of(
          new Spread(5, 50.35, 0.46, 0.45, 0.50), new Spread(10, 100.70, 0.65, 0.63, 0.63),
          new Spread(15, 151.02, 0.83, 0.78, 0.69), new Spread(20, 200.30, 1.04, 0.89, 0.72));

  @Override
  public String name() {
    return "ntu";
  }

  @Override
  public String summary() {
    return "track spreads and separation minima against Wang, Deng and Low";
  }

  @Override
  public void run(Findings findings, int threads) {
    reducedTracks(findings);
    physicsTracks(findings);
    findings.section("Tables 5 to 7: spacing in metres at 1e-7, reduced model");
    findings.note(
        "Nothing is fitted to these tables. The paper takes the extreme of 1e7 tracks, which scatters by -0.2/+0.5 m.");
    SeparationCell.all().forEach(cell -> spacing(findings, cell, threads));
    findings.section("Splitting against plain sampling at 1e-4, baseline");
    for (Layout layout : List.of(Layout.SAME_TRACK, Layout.PARALLEL, Layout.STACKED)) {
      againstPlainSampling(findings, Corridor.baseline(layout), CHECK_TARGET, threads);
    }
    findings.section(
        "The same at 1e-3, for two vehicles that cross at 60 degrees in gusts, physics model");
    Corridor beyond =
        new Corridor(
            Layout.CROSSING,
            TrackModelKind.PHYSICS,
            new Flight(Multirotor.MAVIC_2, 12, 1, 2),
            new Flight(Multirotor.MAVIC_2_P, 8, 2, 2),
            true,
            5,
            Math.toRadians(60),
            new Wind(3, 1, 0.5, 2));
    againstPlainSampling(findings, beyond, 1e-3, threads);
  }

  static void reducedTracks(Findings findings) {
    findings.section("Table 3: track statistics in metres, reduced model");
    findings.note(
        "The along-track steps and the decay of height errors are fitted to this table; the cross-track steps are not.");
    for (Spread paper : PUBLISHED_SPREADS) {
      TrackSpread ours =
          TrackSpread.after(paper.seconds(), Corridor.baseline(Layout.SAME_TRACK), TRACKS, SEED);
      String time = " at " + paper.seconds() + " s";
      findings.add(
          Row.withinShare(
              "along-track mean" + time, paper.distance(), TABLE_3, ours.distance(), 0.015));
      Row along =
          Row.withinShare("along-track sd" + time, paper.along(), TABLE_3, ours.along(), 0.1);
      // Only this cell is out of reach, and only if we sit on the random walk's closed form.
      boolean onWalk =
          Math.abs(ours.along().mean() - 0.065 * Math.sqrt(200))
              <= 3.3 * ours.along().standardError();
      findings.add(
          paper.seconds() == 20 && onWalk
              ? along.orKnownMiss(
                  "Steps of 0.065 m give 0.919 m. Table 3 outgrows a random walk after 10 s, and its mean falls back.")
              : along);
      findings.add(
          Row.withinShare("cross-track sd" + time, paper.across(), TABLE_3, ours.across(), 0.03));
      findings.add(
          Row.withinShare("vertical sd" + time, paper.vertical(), TABLE_3, ours.vertical(), 0.05));
    }
  }

  static void physicsTracks(Findings findings) {
    findings.section("Table 3 at 20 s: the physics model, as the paper describes it");
    findings.note(
        "It cannot give Table 3: steering holds the track ten times tighter, and the speed runs away.");
    Multirotor mavic = Multirotor.MAVIC_2;
    TrackSpread ours = physicsSpread(mavic);
    Spread paper = PUBLISHED_SPREADS.get(3);
    findings.add(Row.info("along-track mean", paper.distance(), TABLE_3, ours.distance()));
    findings.add(Row.info("along-track sd", paper.along(), TABLE_3, ours.along()));
    findings.add(Row.info("cross-track sd", paper.across(), TABLE_3, ours.across()));
    findings.add(Row.info("vertical sd", paper.vertical(), TABLE_3, ours.vertical()));
    findings.note(
        "Against a separate program, with the limits on climb and descent lifted: they narrow the vertical spread by about 7%.");
    TrackSpread free =
        physicsSpread(
            new Multirotor(
                mavic.name(),
                mavic.mass(),
                mavic.maxSpeed(),
                mavic.maxTilt(),
                mavic.maxSpeed(),
                mavic.maxSpeed(),
                mavic.maxThrust(),
                mavic.drag(),
                mavic.speedNoise(),
                mavic.headingNoise(),
                mavic.elevationNoise()));
    findings.add(Row.withinShare("along-track mean", 267, SEPARATE, free.distance(), 0.015));
    findings.add(Row.withinShare("along-track sd", 5.1, SEPARATE, free.along(), 0.1));
    // These two are known to one unit of their last digit.
    findings.add(Row.within("cross-track sd", 0.09, SEPARATE, free.across(), 0.01));
    findings.add(Row.within("vertical sd", 0.12, SEPARATE, free.vertical(), 0.01));
  }

  private static TrackSpread physicsSpread(Multirotor vehicle) {
    Corridor corridor =
        Corridor.alike(
            Layout.SAME_TRACK, TrackModelKind.PHYSICS, new Flight(vehicle, 10, 1, 22.5), 20);
    return TrackSpread.after(20, corridor, TRACKS / 5, SEED);
  }

  static void spacing(Findings findings, SeparationCell cell, int threads) {
    Interval ours =
        Spacing.find(cell.corridor(), TARGET, Sampling.splitting(SEED, threads)).metres();
    findings.add(Row.within(cell.name(), cell.independent(), SEPARATE, ours, 0.15));
    Row paper = Row.within(cell.name(), cell.published(), "the paper", ours, 1.0);
    findings.add(cell.unreachable().isEmpty() ? paper : paper.orKnownMiss(cell.unreachable()));
  }

  private static void againstPlainSampling(
      Findings findings, Corridor corridor, double target, int threads) {
    Layout layout = corridor.layout();
    Spacing plain =
        Spacing.find(
            corridor, target, Sampling.plain(Math.round(PLAIN_HITS / target), SEED, threads));
    Spacing split =
        Spacing.find(
            corridor, target, new Sampling(false, 4 * Sampling.DEFAULT_PARTICLES, SEED, threads));
    findings.add(
        Row.agree(layout.label() + ": spacing", plain.metres(), "plain sampling", split.metres()));
    double spacing = split.metres().mean();
    findings.add(
        Row.agree(
            layout.label() + ": chance of entry at " + Findings.number(spacing) + " m",
            plain.tail().chanceAt(spacing),
            "plain sampling",
            split.tail().chanceAt(spacing)));
  }
}
