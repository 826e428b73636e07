package org.airprox.app;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.airprox.app.internal.capacity.CapacityCommand;
import org.airprox.app.internal.crewed.CrewedCommand;
import org.airprox.app.internal.crewed.GasCommand;
import org.airprox.app.internal.daa.DaaCommand;
import org.airprox.app.internal.geo.GeoCommand;
import org.airprox.app.internal.ground.GroundRiskCommand;
import org.airprox.app.internal.output.Failures;
import org.airprox.app.internal.output.ScratchInOutput;
import org.airprox.app.internal.output.Version;
import org.airprox.app.internal.run.CheckCommand;
import org.airprox.app.internal.run.InitCommand;
import org.airprox.app.internal.run.ReplayCommand;
import org.airprox.app.internal.run.RunCommand;
import org.airprox.app.internal.run.SchemaCommand;
import org.airprox.app.internal.separation.SeparationCommand;
import org.airprox.app.internal.sweep.SweepCommand;
import org.airprox.app.internal.validate.BenchCommand;
import org.airprox.app.internal.validate.ValidateCommand;
import org.airprox.app.internal.workbench.ServeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The entry point of the command line. */
@Command(
    name = "airprox",
    description = "Estimates how often drones collide, with each other or with helicopters.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:anything else went wrong", "2:the input or the call is wrong"},
    subcommands = {
      RunCommand.class,
      CheckCommand.class,
      InitCommand.class,
      ReplayCommand.class,
      CapacityCommand.class,
      GroundRiskCommand.class,
      CrewedCommand.class,
      GasCommand.class,
      ServeCommand.class,
      SweepCommand.class,
      SeparationCommand.class,
      GeoCommand.class,
      DaaCommand.class,
      ValidateCommand.class,
      BenchCommand.class,
      SchemaCommand.class
    })
public final class Main implements Callable<Integer> {
  @Spec private CommandSpec spec;

  private Main() {}

  /** Runs a command, and ends the JVM with its exit status. */
  public static void main(String[] args) {
    // Libraries format numbers and fold case in the default locale.
    Locale.setDefault(Locale.ROOT);
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  /**
   * Runs a command.
   *
   * @return 0 when done, 2 when the input or the call is wrong, and 1 for anything else
   */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    return run(commandLine(), args, out, err);
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main());
  }

  static int run(CommandLine commands, String[] args, PrintWriter out, PrintWriter err) {
    int status;
    try {
      status =
          commands
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setExecutionStrategy(new ScratchInOutput())
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setParameterExceptionHandler((mistake, all) -> Failures.reportCall(mistake, err))
              .setExecutionExceptionHandler((failure, in, parsed) -> Failures.report(failure, err))
              .execute(args);
    } catch (OutOfMemoryError e) {
      status = Failures.report(e, err);
    }
    if (out.checkError() && status == 0) {
      err.println("airprox: standard output is closed or full, so some of it was lost");
      status = 1;
    }
    err.flush();
    return status;
  }

  /** With no command, shows the commands. */
  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return 2;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    Console console = System.console();
    Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
  }
}
