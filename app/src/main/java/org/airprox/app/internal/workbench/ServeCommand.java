package org.airprox.app.internal.workbench;

import io.javalin.util.JavalinBindException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.airprox.app.internal.options.CodeOptions;
import org.airprox.app.internal.options.ThreadsOption;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code airprox serve}. */
@Command(
    name = "serve",
    description = "Starts the workbench, for a browser on this machine.",
    sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
  private static final int USUAL_PORT = 8470;
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "DIR",
      description = "The only folder that it reads and writes. Default: the current one.")
  private Path folder = Path.of("");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 8470, or a free one if that is taken.")
  private @Nullable Integer port;

  @Mixin private ThreadsOption threads;

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description =
          "Offers a base map, from a template such as https://HOST/{z}/{x}/{y}.png. Default: none.")
  private @Nullable String tiles;

  @Option(
      names = "--tiles-credit",
      paramLabel = "TEXT",
      description = "The credit that the tiles' owner asks for.")
  private @Nullable String credit;

  @Mixin private CodeOptions code;

  @Override
  public Integer call() throws InterruptedException {
    if (port != null && (port < 0 || port > HIGHEST_PORT)) {
      throw new InputException("--port", "must be from 0 to " + HIGHEST_PORT);
    }
    if (credit != null && tiles == null) {
      throw new InputException("--tiles-credit", "goes with --tiles");
    }
    int threadCount = threads.count();
    Folder served = new Folder(folder);
    Assembler assembler = new Assembler(served, code.plugins(), code.daidalusJar());
    Tiles baseMap = tiles == null ? null : new Tiles(tiles, credit == null ? "" : credit);
    Workbench workbench =
        start(new Workbench(served, assembler, threadCount, baseMap, spec.commandLine().getErr()));
    // Ctrl-C stops a run, and waits until its estimate so far is written.
    Runtime.getRuntime().addShutdownHook(new Thread(workbench::close, "workbench-stop"));
    PrintWriter out = spec.commandLine().getOut();
    out.println("The workbench for " + served.root() + " is at " + workbench.address());
    out.println("Ctrl-C ends it.");
    out.flush();
    new CountDownLatch(1).await();
    return 0;
  }

  private Workbench start(Workbench workbench) {
    try {
      return workbench.start(port == null ? USUAL_PORT : port);
    } catch (JavalinBindException e) {
      if (port != null) {
        throw new InputException(
            "--port " + port, "is taken, or not open to this user; try --port 0", e);
      }
      return workbench.start(0);
    }
  }
}
