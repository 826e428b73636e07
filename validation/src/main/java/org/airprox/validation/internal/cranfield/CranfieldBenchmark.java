package org.airprox.validation.internal.cranfield;

import com.sun.management.OperatingSystemMXBean;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.capacity.RiskGrid;
import org.airprox.scenario.internal.examples.Examples;

/**
 * Times the paper's 30 cases on two threads. The system property {@code airprox.runs} shortens it.
 */
public final class CranfieldBenchmark {
  private static final int THREADS = 2;
  private static final int PAPER_RUNS = 10_000;
  private static final int ALLOWED_SECONDS = 600;

  private CranfieldBenchmark() {}

  public static void run(PrintWriter out) {
    int runs = Math.max(1, Integer.getInteger("airprox.runs", PAPER_RUNS));
    long wall = System.nanoTime();
    double cpu = cpuSeconds();
    RiskGrid grid =
        new RiskGrid(
            Examples.document("cranfield"),
            Assembly.Options.standard(),
            RiskGrid.Plan.paper(runs, 1));
    out.printf(
        Locale.ROOT,
        "Capacity grid of the cranfield example: %d cases of %,d runs, %d threads%n",
        grid.size(),
        runs,
        THREADS);
    double[] last = {cpuSeconds()};
    grid.run(
        THREADS,
        done -> {
          double now = cpuSeconds();
          out.printf(
              Locale.ROOT,
              "  DAA %-3s  %d intruders  %2d aircraft  %.2f ms of CPU a run%n",
              done.daa() ? "on" : "off",
              done.intruders(),
              done.aircraft(),
              1000 * (now - last[0]) / runs);
          out.flush();
          last[0] = now;
        });
    double used = cpuSeconds() - cpu;
    out.printf(
        Locale.ROOT,
        "  %.1f s of wall time, %.1f s of CPU. The aim is %d s for %,d runs; the authors used three clusters.%n",
        (System.nanoTime() - wall) / 1e9,
        used,
        ALLOWED_SECONDS,
        PAPER_RUNS);
    if (runs != PAPER_RUNS) {
      out.printf(
          Locale.ROOT,
          "  Extrapolated, not measured: %.0f s on two free cores. Start-up is scaled with the rest, so a short run overstates it.%n",
          used * PAPER_RUNS / runs / THREADS);
    }
    out.flush();
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
