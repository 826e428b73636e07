package org.airprox.validation.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.airprox.validation.internal.cranfield.CranfieldBenchmark;
import org.airprox.validation.internal.daa.DaaBenchmarks;
import org.airprox.validation.internal.hybridge.HybridgeBenchmark;
import org.airprox.validation.internal.ntu.NtuBenchmark;
import org.airprox.validation.internal.speed.GainBenchmark;
import org.airprox.validation.internal.speed.SimulationBenchmarks;
import org.jspecify.annotations.Nullable;

/** What {@code airprox bench} can run. */
public final class Benchmarks {
  private Benchmarks() {}

  /** By name. Figures that need the DAIDALUS jar as their baseline say so when it is missing. */
  public static Map<String, Consumer<PrintWriter>> all(@Nullable Path daidalusJar) {
    Map<String, Consumer<PrintWriter>> all = new LinkedHashMap<>();
    all.put("paris", out -> SimulationBenchmarks.paris(daidalusJar, out));
    all.put("box", SimulationBenchmarks::box);
    all.put("threads", SimulationBenchmarks::threads);
    all.put("gain", GainBenchmark::run);
    all.put("daa", out -> DaaBenchmarks.run(daidalusJar, out));
    all.put("ntu", NtuBenchmark::run);
    all.put("cranfield", CranfieldBenchmark::run);
    all.put("hybridge", HybridgeBenchmark::run);
    return all;
  }
}
