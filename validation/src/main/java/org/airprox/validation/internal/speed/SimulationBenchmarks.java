package org.airprox.validation.internal.speed;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.validation.internal.estimators.Variants;
import org.jspecify.annotations.Nullable;

/** The speed of the simulation itself. */
public final class SimulationBenchmarks {
  /** Flight hours per CPU-second of the BlueSky simulator with 100 and with 1,000 drones. Given. */
  private static final double BLUESKY_100 = 16.9;

  private static final double BLUESKY_1000 = 1.8;

  /** NLR's 1,000 frames of about 22,800 flight hours took from 52 min to 10 h on 20 threads. */
  private static final String NLR = "NLR's tool: about 0.03 to 0.4, if all 20 threads were busy";

  private static final String BOX =
      """
      {"format": 1, "name": "box", "duration": "%d s", "box": {"width": "%.1f m"},
       "aircraft": {"drone": {"diameter": "1 m", "height": "0.5 m",
         "cruise_speed": {"uniform": ["10 m/s", "17 m/s"]}, "climb_rate": "3 m/s", "descent_rate": "3 m/s"}},
       "traffic": {"drones": {"mission": "roam", "aircraft": "drone", "count": %d, "altitude": "100 m",
         "daa": {"automatic": true,
           "state_based": {"horizontal": "50 m", "vertical": "50 ft", "look_ahead": "30 s"}}}},
       "events": {"loss": {"horizontal": "50 m", "vertical": "50 ft"}}}
      """;

  private SimulationBenchmarks() {}

  /** The Paris example with and without avoidance, and with the DAIDALUS jar if there is one. */
  public static void paris(@Nullable Path daidalusJar, PrintWriter out) {
    out.println("Paris, mc, one thread: flight hours per CPU-second [95% interval]");
    Document paris = Examples.document("paris-air-taxi");
    Throughput ours = Throughput.of(Assembly.of(paris));
    out.println("  with avoidance     " + ours + "   target 500; " + NLR);
    out.println(
        "  without avoidance  "
            + Throughput.of(Assembly.of(Variants.withoutAvoidance(paris)))
            + "   target 10,000");
    if (daidalusJar == null) {
      out.println("  with the DAIDALUS jar: not run; give --daidalus-jar");
      return;
    }
    Throughput theirs =
        Throughput.of(Assembly.of(paris, new Assembly.Options(List.of(), daidalusJar, false)));
    out.printf(
        Locale.ROOT,
        "  with the jar       %s   ours is %.0f times as fast; target 20%n",
        theirs,
        ours.mean() / theirs.mean());
  }

  /** Drones at 5 per km² in a periodic box, with state-based avoidance each second. */
  public static void box(PrintWriter out) {
    out.println("Periodic box, 5 drones per km², 10 min, one thread: flight hours per CPU-second");
    Throughput hundred = Throughput.of(box(100));
    out.printf(
        Locale.ROOT,
        "     100 drones  %s   %.0f times BlueSky's %.1f; target 10%n",
        hundred,
        hundred.mean() / BLUESKY_100,
        BLUESKY_100);
    Throughput thousand = Throughput.of(box(1000));
    out.printf(
        Locale.ROOT,
        "   1,000 drones  %s   %.0f times BlueSky's %.1f; target 100%n",
        thousand,
        thousand.mean() / BLUESKY_1000,
        BLUESKY_1000);
    Throughput crowd = Throughput.of(box(10_000));
    out.printf(
        Locale.ROOT,
        "  10,000 drones  %s   %.2f times the cost at 1,000; target at most 1.5%n",
        crowd,
        thousand.mean() / crowd.mean());
    out.println("Ten separate boxes of 1,000 drones, which show what the caches alone cost");
    for (int turn : new int[] {1, 30}) {
      Throughput ten = Throughput.inTurn(box(1000), 10, turn);
      out.printf(
          Locale.ROOT,
          "  in turns of %2d s  %s   %.2f times the cost of one%n",
          turn,
          ten,
          thousand.mean() / ten.mean());
    }
  }

  private static Scenario box(int drones) {
    String text = String.format(Locale.ROOT, BOX, 600, 1000 * Math.sqrt(drones / 5.0), drones);
    return Assembly.of(Document.of(text, Path.of(""), "box"));
  }

  /** Wall time of one job on one thread and on two. */
  public static void threads(PrintWriter out) {
    Scenario paris = Assembly.of(Examples.document("paris-air-taxi"));
    wall(paris, 2, 3000);
    double[] one = new double[10];
    double[] two = new double[10];
    // A shared machine's speed drifts, so the rounds are short and the order within them mirrored.
    for (int i = 0; i < one.length; i++) {
      one[i] = wall(paris, 1, 500);
      two[i] = wall(paris, 2, 500) + wall(paris, 2, 500);
      one[i] += wall(paris, 1, 500);
    }
    Interval gain = Interval.ofRatio(one, two);
    out.printf(
        Locale.ROOT,
        "Paris with avoidance, 1,000 frames: %.1f s on one thread, %.1f s on two: %.2f [%.2f, %.2f] times as fast; target 1.8%n",
        Estimate.mean(one),
        Estimate.mean(two),
        gain.mean(),
        gain.low(),
        gain.high());
  }

  private static double wall(Scenario scenario, int threads, long frames) {
    long started = System.nanoTime();
    new Estimation(scenario, Request.of(1, threads).withParticles(frames))
        .using(Strategy.plain(5))
        .run();
    return (System.nanoTime() - started) / 1e9;
  }
}
