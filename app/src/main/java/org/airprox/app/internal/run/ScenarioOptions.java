package org.airprox.app.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.airprox.app.internal.options.CodeOptions;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Plugins;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario argument, and the options that change how it is read. */
public final class ScenarioOptions {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "The scenario file, or a folder that holds scenario.json.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Overrides one value, as in traffic.taxis.mean_interval=\"5 min\". null removes a key. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Mixin private CodeOptions code;

  /** The file with the overrides applied. */
  public Document document() {
    Document document =
        Document.read(Files.isDirectory(file) ? file.resolve(Examples.SCENARIO) : file);
    for (String override : overrides) {
      int equals = override.indexOf('=');
      if (equals < 1) {
        throw new InputException("--set " + override, "must have the form path.to.key=value");
      }
      document =
          document.with(override.substring(0, equals).strip(), override.substring(equals + 1));
    }
    return document;
  }

  public Assembly.Options options() {
    return new Assembly.Options(Plugins.load(plugins()), daidalusJar(), false);
  }

  public Scenario scenario() {
    Scenario scenario = Assembly.of(document(), options());
    plugins().forEach(scenario.notes()::read);
    return scenario;
  }

  public List<Path> plugins() {
    return code.plugins();
  }

  public @Nullable Path daidalusJar() {
    return code.daidalusJar();
  }

  /** A name for the default output folder. */
  public String name() {
    Path whole = file.toAbsolutePath().normalize();
    Path named = whole.endsWith(Examples.SCENARIO) ? whole.getParent() : whole;
    return named == null || named.getFileName() == null
        ? "run"
        : named.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }
}
