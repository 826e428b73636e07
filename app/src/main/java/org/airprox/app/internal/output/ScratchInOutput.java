package org.airprox.app.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.airprox.input.internal.Scratch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Runs a command with its scratch files in its output folder. They are needed while the scenario is
 * read, which is before that folder is claimed.
 */
public final class ScratchInOutput implements CommandLine.IExecutionStrategy {
  @Override
  public int execute(ParseResult parsed) {
    List<CommandLine> commands = parsed.asCommandLineList();
    Path home = home(commands.get(commands.size() - 1).getCommandSpec());
    if (home == null || System.getProperty(Scratch.HOME) != null) {
      return new CommandLine.RunLast().execute(parsed);
    }
    System.setProperty(Scratch.HOME, home.toString());
    try {
      return new CommandLine.RunLast().execute(parsed);
    } finally {
      System.clearProperty(Scratch.HOME);
    }
  }

  /** With no {@code --out}, the folder has no name yet, so this is one beside where it will be. */
  private static @Nullable Path home(CommandSpec command) {
    OptionSpec out = command.findOption("--out");
    if (out == null) {
      return null;
    }
    if (out.getValue() instanceof Path given) {
      return given;
    }
    Path parent =
        command.positionalParameters().stream()
            .filter(parameter -> parameter.paramLabel().equals("RESULT_DIR"))
            .map(parameter -> parameter.<Path>getValue())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Path.of(OutputFolder.DEFAULT_PARENT));
    return parent.resolve(Scratch.PREFIX + "-" + ProcessHandle.current().pid());
  }
}
