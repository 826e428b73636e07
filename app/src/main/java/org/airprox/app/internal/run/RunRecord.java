package org.airprox.app.internal.run;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.airprox.app.internal.output.Version;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Fingerprint;
import org.airprox.scenario.internal.result.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * Times a run, and builds {@code run.json}: all that may differ between two runs of one scenario.
 */
public final class RunRecord {
  private final Instant started = Instant.now();
  private final long startedNanos = System.nanoTime();
  private final Duration startedCpu = cpu();
  private final int threads;
  private final List<String> command;

  /** Starts the clocks. */
  public RunRecord(int threads, List<String> command) {
    this.threads = threads;
    this.command = List.copyOf(command);
  }

  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  public ObjectNode finish(Estimate estimate) {
    ObjectNode node = Json.object();
    node.put("format", 1);
    node.put("version", Version.number());
    node.put("started", started.toString());
    node.put("wall_seconds", (System.nanoTime() - startedNanos) / 1_000_000 / 1000.0);
    node.put("cpu_seconds", cpu().minus(startedCpu).toMillis() / 1000.0);
    node.put("threads", threads);
    node.putObject("machine")
        .put("cores", Runtime.getRuntime().availableProcessors())
        .put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
        .put("java", Runtime.version().toString());
    command.forEach(node.putArray("command")::add);
    node.put("scenario", estimate.scenario().document().name());
    node.put("scenario_sha256", Fingerprint.of(estimate.scenario()));
    ObjectNode inputs = node.putObject("input_sha256");
    estimate
        .scenario()
        .notes()
        .files()
        .forEach(file -> inputs.put(file.toString(), Fingerprint.of(file)));
    return node;
  }
}
