package org.airprox.validation.internal.ntu;

import com.sun.management.OperatingSystemMXBean;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.separation.Corridor;
import org.airprox.scenario.internal.separation.Layout;
import org.airprox.scenario.internal.separation.Sampling;
import org.airprox.scenario.internal.separation.Spacing;

/** Times the baseline's three spacings on two threads, beside the paper's plain sampling. */
public final class NtuBenchmark {
  private static final int THREADS = 2;
  private static final long TIMED_TRACKS = 200_000;

  private NtuBenchmark() {}

  public static void run(PrintWriter out) {
    out.println("Separation minima of the baseline, reduced model, " + THREADS + " threads");
    for (double target : new double[] {1e-7, 1e-9}) {
      long wall = System.nanoTime();
      double cpu = cpuSeconds();
      for (Layout layout : List.of(Layout.SAME_TRACK, Layout.PARALLEL, Layout.STACKED)) {
        Interval metres =
            Spacing.find(Corridor.baseline(layout), target, Sampling.splitting(1, THREADS))
                .metres();
        out.printf(
            Locale.ROOT,
            "  %.0e  %-10s  %.2f m (%.2f to %.2f)%n",
            target,
            layout.label(),
            metres.mean(),
            metres.low(),
            metres.high());
      }
      out.printf(
          Locale.ROOT,
          "  %.0e  all three: %.1f s of wall time, %.1f s of CPU%n",
          target,
          (System.nanoTime() - wall) / 1e9,
          cpuSeconds() - cpu);
      out.flush();
    }
    double cpu = cpuSeconds();
    Spacing.find(
        Corridor.baseline(Layout.PARALLEL), 1e-3, Sampling.plain(TIMED_TRACKS, 1, THREADS));
    out.printf(
        Locale.ROOT,
        "  Plain sampling, scaled from %d tracks: %.0f s of CPU for each 1e7 tracks, which hold one hit at 1e-7%n",
        TIMED_TRACKS,
        (cpuSeconds() - cpu) * 1e7 / TIMED_TRACKS);
    out.flush();
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
