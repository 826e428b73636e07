package org.airprox.app.internal.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.airprox.app.internal.output.TextTable;
import org.airprox.scenario.internal.examples.Examples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code airprox init}. */
@Command(
    name = "init",
    description = "Copies a shipped example with its data, or lists the examples.")
public final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "EXAMPLE",
      description = "The example to copy.")
  private @Nullable String example;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DIR",
      description = "Where to. Default: a folder of its name.")
  private @Nullable Path folder;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (example == null) {
      TextTable table = new TextTable("example", "what it is");
      Examples.all()
          .forEach(
              (name, files) ->
                  table.row(name, Examples.document(name, files).tree().path("name").asString()));
      out.print(table);
      out.println("Copy one with: airprox init EXAMPLE [DIR]");
      return 0;
    }
    Examples.files(example);
    Path scenario =
        EditorSchema.copyWithExample(
            example, folder == null ? Path.of(example) : folder, List.of());
    out.println("Wrote " + scenario + ". Run it with: airprox run \"" + scenario + "\"");
    return 0;
  }
}
