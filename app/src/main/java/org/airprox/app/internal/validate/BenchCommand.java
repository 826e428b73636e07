package org.airprox.app.internal.validate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.airprox.validation.internal.Benchmarks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code airprox bench}. */
@Command(
    name = "bench",
    description = "Runs the benchmarks, and prints each figure beside its baseline.")
public final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..*",
      paramLabel = "NAME",
      description = "The benchmarks to run. Default: all.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--list", description = "Lists the benchmarks.")
  private boolean list;

  @Option(
      names = "--daidalus-jar",
      paramLabel = "FILE",
      description = "Your DAIDALUS v2 jar, the baseline of the DAA figures.")
  private @Nullable Path daidalusJar;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Map<String, Consumer<PrintWriter>> benchmarks = Benchmarks.all(daidalusJar);
    benchmarks.put("heap", new HeapBenchmark(spec.root().userObject().getClass())::run);
    if (list) {
      benchmarks.keySet().forEach(out::println);
      return 0;
    }
    for (Consumer<PrintWriter> benchmark : Selection.of(benchmarks, names, "benchmark")) {
      benchmark.accept(out);
      out.println();
    }
    return 0;
  }
}
