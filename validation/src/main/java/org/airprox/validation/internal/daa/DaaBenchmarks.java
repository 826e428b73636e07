package org.airprox.validation.internal.daa;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.airprox.daa.DaaConfig;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs {@link GuidanceBenchmark} and prints its table. */
public final class DaaBenchmarks {
  private DaaBenchmarks() {}

  /** Takes about 30 s, and 80 s with a DAIDALUS jar to compare with. */
  public static void run(@Nullable Path jar, PrintWriter out) {
    if (jar != null) {
      // Reports a wrong jar here, where the message reaches the user.
      DaaConfig.builtIn("enroute").daidalus(jar);
    }
    out.println(
        "Detect and avoid: CPU microseconds per call, with 95% intervals (JMH, "
            + GuidanceBenchmark.CASES
            + " reference cases)");
    row("alerts", "alerts", jar, out);
    row("bands", "alerts, direction and altitude bands", jar, out);
    row("resolutions", "alerts and resolutions", jar, out);
    if (jar == null) {
      out.println("DAIDALUS was not timed, as no jar was given.");
    }
    out.flush();
  }

  private static void row(String method, String title, @Nullable Path jar, PrintWriter out) {
    Statistics own = measure(method, GuidanceBenchmark.OWN);
    String row = String.format(Locale.ROOT, "%-37s Airprox %s", title, interval(own));
    if (jar != null) {
      Statistics nasa = measure(method, jar.toAbsolutePath().toString());
      row +=
          String.format(
              Locale.ROOT,
              "  DAIDALUS %s  ratio %.0f",
              interval(nasa),
              nasa.getMean() / own.getMean());
    }
    out.println(row);
    out.flush();
  }

  private static String interval(Statistics times) {
    return String.format(
        Locale.ROOT, "%9.3f +- %-8.3f", times.getMean(), times.getMeanErrorAt(0.95));
  }

  private static Statistics measure(String method, String logic) {
    try {
      Result<?> result =
          new Runner(
                  new OptionsBuilder()
                      .include(
                          Pattern.quote(GuidanceBenchmark.class.getName() + "." + method) + "$")
                      .param("logic", logic)
                      .forks(1)

                      // Compiles in the foreground, so that a busy machine cannot leave the code
                      // half warm.
                      .jvmArgs("-Xmx1g", "-XX:+UseSerialGC", "-Xbatch")
                      .warmupIterations(6)
                      .warmupTime(TimeValue.seconds(1))
                      .measurementIterations(5)
                      .measurementTime(TimeValue.milliseconds(400))
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle()
              .getSecondaryResults()
              .get("cpu");
      return Objects.requireNonNull(result).getStatistics();
    } catch (RunnerException e) {
      throw new IllegalStateException("The benchmark could not run", e);
    }
  }
}
