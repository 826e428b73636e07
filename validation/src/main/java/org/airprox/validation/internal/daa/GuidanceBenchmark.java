package org.airprox.validation.internal.daa;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.DaaConfig;
import org.airprox.daa.DetectAndAvoid;
import org.airprox.daa.Dimension;
import org.airprox.daa.Encounter;
import org.airprox.daa.Guidance;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Time per call on every fifth reference case, each under its own configuration. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(GuidanceBenchmark.CASES)
public class GuidanceBenchmark {
  static final int CASES = 300;
  static final String OWN = "airprox";

  private record Call(DetectAndAvoid logic, Encounter encounter) {
    Guidance make() {
      return logic.advise(encounter, AvoidanceLogic.Memory.BLANK);
    }
  }

  /** Counts the thread's CPU time, which other work on the machine disturbs less than wall time. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Clock {
    private long start;
    private long passes;

    @Setup(Level.Iteration)
    public void reset() {
      passes = 0;
      start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Microseconds per call in this iteration. */
    public double cpu() {
      return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start)
          / 1e3
          / (passes * CASES);
    }
  }

  /** Airprox's logic, or the path of a DAIDALUS jar. */
  @Param(OWN)
  public String logic;

  private final List<Call> calls = new ArrayList<>();

  @Setup
  public void load() {
    List<DaaCase> cases = DaaCase.reference();
    Map<String, DetectAndAvoid> logics = new HashMap<>();
    for (int i = 0; i < CASES; i++) {
      DaaCase chosen = cases.get(i * cases.size() / CASES);
      calls.add(
          new Call(
              logics.computeIfAbsent(
                  chosen.config(),
                  name ->
                      logic.equals(OWN)
                          ? DaaConfig.builtIn(name).logic()
                          : DaaConfig.builtIn(name).daidalus(Path.of(logic))),
              chosen.encounter()));
    }
  }

  @Benchmark
  public void alerts(Blackhole sink, Clock clock) {
    clock.passes++;
    for (Call call : calls) {
      sink.consume(call.make().alertLevel());
    }
  }

  @Benchmark
  public void bands(Blackhole sink, Clock clock) {
    clock.passes++;
    for (Call call : calls) {
      Guidance guidance = call.make();
      sink.consume(guidance.alertLevel());
      sink.consume(guidance.bands(Dimension.DIRECTION));
      sink.consume(guidance.bands(Dimension.ALTITUDE));
    }
  }

  @Benchmark
  public void resolutions(Blackhole sink, Clock clock) {
    clock.passes++;
    for (Call call : calls) {
      Guidance guidance = call.make();
      sink.consume(guidance.alertLevel());
      sink.consume(guidance.direction());
      sink.consume(guidance.altitude());
    }
  }
}
