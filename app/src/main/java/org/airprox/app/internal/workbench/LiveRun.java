package org.airprox.app.internal.workbench;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.report.Answer;
import org.airprox.app.internal.report.MapView;
import org.airprox.app.internal.run.RunFiles;
import org.airprox.app.internal.run.Summary;
import org.airprox.ips.internal.batch.StopReason;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.result.Hit;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.ResultJson;
import org.airprox.scenario.internal.result.Warnings;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** One run on a thread of its own, and what the page is told of it. */
final class LiveRun implements Estimation.Progress {
  private static final long EVERY_NANOS = 600_000_000;

  private final Scenario scenario;
  private final MapView map;
  private final ObjectNode status = Json.object();
  private final AtomicBoolean stopAsked = new AtomicBoolean();
  private final Thread thread;
  private long due = System.nanoTime();

  /** Writes a run's files. */
  interface Ending {
    void write(Estimate estimate);
  }

  LiveRun(
      String name,
      Scenario scenario,
      Request request,
      OutputFolder out,
      Ending ending,
      PrintWriter log) {
    this.scenario = scenario;
    map = new MapView(scenario);
    status
        .put("id", UUID.randomUUID().toString())
        .put("run", name)
        .put("name", scenario.file().name());
    status.put("state", "planning").put("share", 0).put("leading", scenario.leading().name());
    thread = new Thread(() -> run(request, out, ending, log), "workbench-run");
  }

  void start() {
    thread.start();
  }

  void stop() {
    stopAsked.set(true);
  }

  void await() throws InterruptedException {
    thread.join(Duration.ofMinutes(1).toMillis());
  }

  synchronized boolean isActive() {
    return List.of("planning", "running", "writing").contains(status.path("state").asString());
  }

  /** The airspace, which is large and never changes, is left out for a page that has this run's. */
  ObjectNode status(String knownId) {
    ObjectNode copy;
    synchronized (this) {
      copy = status.deepCopy().put("active", isActive()).put("stopping", stopAsked.get());
    }
    return copy.path("id").asString().equals(knownId) ? copy : copy.set("map", map.airspace());
  }

  private synchronized void tell(ObjectNode news) {
    status.setAll(news);
  }

  private void run(Request request, OutputFolder out, Ending ending, PrintWriter log) {
    ObjectNode end = Json.object().put("state", "failed");
    try (out) {
      Estimate estimate =
          new Estimation(scenario, request)
              .savingTo(out.path().resolve(RunFiles.BATCHES))
              .interruptedBy(stopAsked::get)
              .reportingTo(this)
              .run();
      tell(figures(estimate).put("state", "writing"));
      ending.write(estimate);
      Stream.concat(Warnings.of(estimate).stream(), estimate.troubles().stream())
          .forEach(end.putArray("warnings")::add);
      boolean stopped = estimate.stopped() == StopReason.INTERRUPTED;
      end.put("state", stopped ? "stopped" : "done").put("written", true);
      if (!stopped) {
        end.put("share", 1);
      }
    } catch (CancellationException e) {
      end.put("state", "stopped")
          .put("message", "Stopped before the first batch, so there is no estimate.");
    } catch (RuntimeException | OutOfMemoryError e) {
      end.put("state", "failed").put("message", Workbench.explain(e, log));
    } finally {
      // Only now is the folder free for a run that goes on from it.
      tell(end);
    }
  }

  @Override
  public void planned(Strategy strategy, double seconds) {
    tell(
        Json.object()
            .put("state", "running")
            .put("method", strategy.method().key() + ": " + strategy.reason()));
  }

  @Override
  public void advanced(double shareDone, Supplier<Estimate> soFar) {
    ObjectNode news = Json.object();
    long now = System.nanoTime();
    if (now - due >= 0) {
      news = figures(soFar.get());
      // Watching must not take more than a tenth of the time.
      due = now + Math.max(EVERY_NANOS, 10 * (System.nanoTime() - now));
    }
    tell(news.put("share", Math.min(1, shareDone)));
  }

  private ObjectNode figures(Estimate estimate) {
    ObjectNode news =
        Json.object().put("answer", Answer.of(estimate)).put("batches", estimate.batches().size());
    ArrayNode events = news.putArray("events");
    for (EventEstimate event : estimate.events()) {
      events
          .addArray()
          .add(event.name())
          .add(Summary.of(event.perFlightHour()))
          .add(String.valueOf(event.contributions().hits()));
    }
    news.set("levels", ResultJson.of(estimate).path("estimator").path("levels"));
    return news.set("hits", map.hits(Hit.sample(estimate)));
  }
}
