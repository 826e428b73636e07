package org.airprox.app.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.airprox.scenario.internal.assembly.Catalogue;
import org.airprox.scenario.internal.assembly.Plugins;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.settings.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.node.ObjectNode;

/** {@code airprox schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of scenario files.")
public final class SchemaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--plugin",
      paramLabel = "FILE.jar",
      description = "Includes a plugin's keys. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  /** The schema, with the keys of some plugins. */
  public static ObjectNode schema(List<Path> plugins) {
    return Schema.of(ScenarioFile.class, new Catalogue(Plugins.load(plugins)).blocks());
  }

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(EditorSchema.text(plugins));
    spec.commandLine().getOut().flush();
    return 0;
  }
}
