package org.airprox.validation.internal.hybridge;

import com.sun.management.OperatingSystemMXBean;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;

/** Times the head-on case to 20% on two threads, pilot run included, beside plain sampling. */
public final class HybridgeBenchmark {
  private static final int THREADS = 2;
  private static final double WANTED = 0.2;
  private static final long PLAIN_FRAMES = 10_000;

  private HybridgeBenchmark() {}

  public static void run(PrintWriter out) {
    out.println("HYBRIDGE head-on to +-20%, eight levels, " + THREADS + " threads");
    long wall = System.nanoTime();
    double cpu = cpuSeconds();
    Estimate estimate =
        new Estimation(
                Assembly.of(Cases.headOn(1)), Request.of(1, THREADS).withRelativeError(WANTED))
            .run();
    Interval risk = estimate.event("collision").pairsPerFrame();
    out.printf(
        Locale.ROOT,
        "  %.2e +-%.0f%% from %d particles: %.1f s of wall time, %.1f s of CPU%n",
        risk.mean(),
        100 * risk.relativeHalfWidth(),
        estimate.particles(),
        (System.nanoTime() - wall) / 1e9,
        cpuSeconds() - cpu);
    cpu = cpuSeconds();
    new Estimation(
            Assembly.of(Cases.plain(Cases.headOn(1))),
            Request.of(1, THREADS).withParticles(PLAIN_FRAMES))
        .run();
    double needed = Math.pow(Interval.Z / WANTED, 2) / risk.mean();
    out.printf(
        Locale.ROOT,
        "  Plain sampling, scaled from %d frames: %.1f hours of CPU for %.1e frames%n",
        PLAIN_FRAMES,
        (cpuSeconds() - cpu) * needed / PLAIN_FRAMES / 3600,
        needed);
    out.println("  The report's model took five hours on two machines of its day.");
    out.flush();
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
