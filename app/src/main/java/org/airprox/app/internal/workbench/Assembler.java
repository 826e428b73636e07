package org.airprox.app.internal.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Plugins;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.SavedRun;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;

/**
 * Builds scenarios that read only under the folder, with only the jars that the command line named.
 */
final class Assembler {
  private final Folder folder;
  private final List<Path> plugins;
  private final @Nullable Path daidalusJar;
  private final Assembly.Options options;

  Assembler(Folder folder, List<Path> plugins, @Nullable Path daidalusJar) {
    this.folder = folder;
    this.plugins = List.copyOf(plugins);
    this.daidalusJar = daidalusJar;
    options = new Assembly.Options(Plugins.load(plugins), daidalusJar, false);
  }

  List<Path> plugins() {
    return plugins;
  }

  @Nullable Path daidalusJar() {
    return daidalusJar;
  }

  /** The scenario that a file would hold with this text. */
  Scenario of(String text, Path file) {
    Document document = Document.of(text, Folder.parent(file), folder.name(file));
    NamedFiles.confine(document, folder);
    Scenario scenario = Assembly.of(document, options);
    plugins.forEach(scenario.notes()::read);
    return scenario;
  }

  /** The scenario of a finished or stopped run. */
  Scenario of(SavedRun saved, Path run) {
    if ((!saved.plugins().isEmpty() && plugins.isEmpty())
        || (saved.daidalusJar() != null && daidalusJar == null)) {
      throw new InputException(
          folder.name(run),
          "the run used a plugin or a DAIDALUS jar; start the workbench with the same --plugin and --daidalus-jar");
    }
    // The workbench's own runs hold their scenario, and so survive a move of the whole folder.
    Path base = Files.exists(run.resolve(Examples.SCENARIO)) ? run : Path.of(saved.directory());
    if (!folder.holds(base)) {
      throw new InputException(folder.name(run), "the run's scenario " + Folder.OUTSIDE);
    }
    NamedFiles.confine(Document.of(saved.scenario().toString(), base, SavedRun.FILE), folder);
    return saved.assemble(
        saved.plugins().isEmpty() ? List.of() : plugins,
        saved.daidalusJar() == null ? null : daidalusJar,
        base);
  }
}
