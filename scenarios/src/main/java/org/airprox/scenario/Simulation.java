package org.airprox.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.airprox.plugin.Plugin;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Plugins;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.settings.Document;

/**
 * A scenario, its plugins and the options of a run. It is immutable: each change returns a copy, so
 * one simulation can be the base of many variants. Mistakes in the scenario are reported as {@link
 * InputException}, most of them by {@link #run}.
 */
public final class Simulation {
  private final Document document;
  private final List<Plugin> plugins;
  private final Request request;

  private Simulation(Document document, List<Plugin> plugins, Request request) {
    this.document = document;
    this.plugins = List.copyOf(plugins);
    this.request = request;
  }

  private static Simulation of(Document document) {
    return new Simulation(
        document,
        Plugins.load(List.of()),
        Request.of(1, Runtime.getRuntime().availableProcessors()));
  }

  /** An empty scenario, to be filled by {@link #set}. Paths start from the working directory. */
  public static Simulation create() {
    return parse("{\"format\": 1}");
  }

  /** The scenario in a text. Paths start from the working directory. */
  public static Simulation parse(String json) {
    return of(Document.of(json, Path.of("").toAbsolutePath(), "scenario"));
  }

  /** The scenario in a file. */
  public static Simulation read(Path file) {
    return of(Document.read(file));
  }

  /** A shipped example that reads no other file. */
  public static Simulation example(String name) {
    return of(Examples.document(name));
  }

  /** Like {@code --set path=value}: the value is JSON or plain text, and "null" removes the key. */
  public Simulation set(String path, String value) {
    return new Simulation(document.with(path, value), plugins, request);
  }

  /** Adds a plugin. It replaces one of the same class, such as one found on the class path. */
  public Simulation with(Plugin plugin) {
    return new Simulation(document, Plugins.adding(plugins, plugin), request);
  }

  /** The seed; 1 if not set. */
  public Simulation seed(long seed) {
    return asking(seed, request.threads());
  }

  /** The number of threads, which changes no result; all cores if not set. */
  public Simulation threads(int threads) {
    require(threads > 0, "threads");
    return asking(request.seed(), threads);
  }

  /** A fixed effort, like {@code --particles}. With a relative error, the cap on effort. */
  public Simulation particles(long particles) {
    require(particles > 0, "particles");
    return new Simulation(document, plugins, request.withParticles(particles));
  }

  /** Goes on until the rarest event's 95% half-width is at most this share of its mean. */
  public Simulation relativeError(double share) {
    require(share > 0 && Double.isFinite(share), "the relative error");
    return new Simulation(document, plugins, request.withRelativeError(share));
  }

  /** Stops after this time, with the estimate so far. */
  public Simulation timeLimit(Duration limit) {
    require(limit.compareTo(Duration.ZERO) > 0, "the time limit");
    return new Simulation(document, plugins, request.withTimeLimit(limit));
  }

  /**
   * Runs it. Nothing is printed or written.
   *
   * @throws CancellationException if the time limit, or an interrupt, came before any estimate
   */
  public SimulationResult run() {
    Assembly.Options options = new Assembly.Options(plugins, null, false);
    Thread caller = Thread.currentThread();
    return new SimulationResult(
        new Estimation(Assembly.of(document, options), request)
            .interruptedBy(caller::isInterrupted)
            .run());
  }

  /** The scenario with all changes, as the text of a scenario file. */
  public String toJson() {
    return Json.text(document.tree());
  }

  /** The folder from which the scenario's relative paths start. */
  public Path directory() {
    return document.directory();
  }

  /** The plugins found on the class path, and those added. */
  public List<Plugin> plugins() {
    return plugins;
  }

  private Simulation asking(long seed, int threads) {
    return new Simulation(
        document,
        plugins,
        Request.of(seed, threads)
            .withParticles(request.particles())
            .withRelativeError(request.relativeError())
            .withTimeLimit(request.timeLimit()));
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalArgumentException(what + " must be positive");
    }
  }
}
