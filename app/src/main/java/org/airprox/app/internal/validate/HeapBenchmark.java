package org.airprox.app.internal.validate;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.airprox.scenario.internal.examples.Examples;
import tools.jackson.databind.json.JsonMapper;

/** Runs {@code airprox run} on every example, each in a JVM of its own with a small heap. */
final class HeapBenchmark {
  private static final String PARIS = "paris-air-taxi";

  /** In the collector's log: the megabytes in use before and after a collection. */
  private static final Pattern COLLECTION = Pattern.compile("\\d+M->(\\d+)M");

  private final String mainClass;

  HeapBenchmark(Class<?> main) {
    this.mainClass = main.getName();
  }

  void run(PrintWriter out) {
    out.println(
        "airprox run in a 512 MB heap: the most in use after a collection, old garbage included");
    try {
      Path scratch = Files.createTempDirectory("airprox-bench");
      try {
        for (String example : Examples.all().keySet()) {
          Path folder = scratch.resolve(example);
          long particles = run(example, folder, List.of(), out);
          if (example.equals(PARIS) && particles > 0) {
            run(
                example,
                scratch.resolve("tenfold"),
                List.of("--particles", Long.toString(10 * particles)),
                out);
          }
        }
      } finally {
        try (Stream<Path> files = Files.walk(scratch)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Prints one row, and gives the particles that were run; 0 if the run failed. */
  private long run(String example, Path folder, List<String> options, PrintWriter out)
      throws IOException, InterruptedException {
    Path scenario = Examples.copy(example, folder);
    Path results = folder.resolve("results");
    Path log = folder.resolve("log.txt");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Xmn48m",
                "-XX:+UseParallelGC",
                "-Xlog:gc",
                "-cp",
                System.getProperty("java.class.path"),
                mainClass,
                "run",
                scenario.toString(),
                "--out",
                results.toString()));
    command.addAll(options);
    long started = System.nanoTime();
    Process child =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    int status;
    try {
      status = child.waitFor();
    } finally {
      child.destroy();
    }
    String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    if (status != 0) {
      out.println("  " + example + " FAILED with status " + status + ":");
      printed
          .lines()
          .filter(line -> !line.startsWith("["))
          .forEach(line -> out.println("    " + line));
      return 0;
    }
    long particles =
        new JsonMapper().readTree(results.resolve("result.json")).path("particles").asLong();
    out.printf(
        Locale.ROOT,
        "  %-17s %,9d particles %5.0f s %4d MB%n",
        example,
        particles,
        (System.nanoTime() - started) / 1e9,
        COLLECTION
            .matcher(printed)
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .max()
            .orElse(0));
    return particles;
  }
}
