package org.airprox.scenario.internal.result;

import java.nio.file.Path;
import java.util.List;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Plugins;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Fingerprint;
import org.airprox.scenario.internal.estimate.Job;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * {@code repeat.json}: what it takes to recreate a run's hits.
 *
 * @param scenario the scenario's values, with overrides applied
 * @param directory against which its paths are resolved
 * @param fingerprint of those values and of the files that they name
 * @param plugins the jars that were loaded
 */
public record SavedRun(
    int format,
    JsonNode scenario,
    String directory,
    String fingerprint,
    List<String> plugins,
    @Nullable String daidalusJar,
    long seed,
    Strategy strategy,
    List<Hit> hits) {

  /** The file's name in a result folder. */
  public static final String FILE = "repeat.json";

  private static final int FORMAT = 1;

  public static SavedRun of(
      Estimate estimate, List<Hit> hits, List<Path> plugins, @Nullable Path daidalusJar) {
    Document document = estimate.scenario().document();
    return new SavedRun(
        FORMAT,
        document.tree(),
        document.directory().toAbsolutePath().normalize().toString(),
        Fingerprint.of(estimate.scenario()),
        plugins.stream().map(jar -> jar.toAbsolutePath().toString()).toList(),
        daidalusJar == null ? null : daidalusJar.toAbsolutePath().toString(),
        estimate.job().seed(),
        estimate.strategy(),
        hits);
  }

  public static SavedRun read(Path folder) {
    Path file = folder.resolve(FILE);
    String text = TextFile.read(file);
    try {
      JsonNode tree = Json.MAPPER.readTree(text);
      if (tree.path("format").asInt(0) != FORMAT) {
        throw new InputException(
            file.toString(), "is not of format " + FORMAT + ", which this version reads");
      }
      return Json.MAPPER.treeToValue(tree, SavedRun.class);
    } catch (JacksonException e) {
      throw new InputException(file.toString(), "is damaged: " + e.getOriginalMessage(), e);
    }
  }

  public String text() {
    return Json.MAPPER.writeValueAsString(this) + "\n";
  }

  /**
   * Builds the scenario again, and refuses if a file that it names has changed.
   *
   * @param movedTo where the scenario's folder is now, if it has moved
   */
  public Scenario assemble(List<Path> pluginJars, @Nullable Path daidalus, @Nullable Path movedTo) {
    Assembly.Options options = new Assembly.Options(Plugins.load(pluginJars), daidalus, false);
    Path base = movedTo == null ? Path.of(directory) : movedTo;
    Scenario built = Assembly.of(Document.of(scenario.toString(), base, FILE), options);
    pluginJars.forEach(built.notes()::read);
    if (!Fingerprint.of(built).equals(fingerprint)) {
      throw new InputException(
          FILE,
          "a file that the scenario reads has changed since the run: one of "
              + built.notes().files());
    }
    return built;
  }

  public Job job(Scenario built) {
    return new Job(strategy.parts(built), seed);
  }
}
