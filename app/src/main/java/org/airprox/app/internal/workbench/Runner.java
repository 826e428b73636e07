package org.airprox.app.internal.workbench;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.run.EffortOptions;
import org.airprox.app.internal.run.RunFiles;
import org.airprox.app.internal.run.RunRecord;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;
import org.airprox.input.internal.json.JsonText;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Checkpoint;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.SavedRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Starts, stops and resumes runs, one at a time, in folders that the command line can go on with.
 */
final class Runner {
  private static final String RESULTS = "airprox-results";
  private static final List<String> OPTIONS =
      List.of("seed", "method", "particles", "rel-error", "time-limit");

  private final Folder folder;
  private final Assembler assembler;
  private final int threads;
  private final PrintWriter log;

  /** For runs that were stopped in their pilot run, and so have no checkpoint. */
  private final Map<Path, Request> requests = new HashMap<>();

  private volatile @Nullable LiveRun current;

  Runner(Folder folder, Assembler assembler, int threads, PrintWriter log) {
    this.folder = folder;
    this.assembler = assembler;
    this.threads = threads;
    this.log = log;
  }

  /** Reads the options as {@code airprox run} does. */
  static Request request(JsonNode options, int threads) {
    List<String> words = new ArrayList<>(List.of("--threads=" + threads));
    for (String name : options.propertyNames()) {
      if (!OPTIONS.contains(name)) {
        throw new InputException(
            name, "is not an option of a run; those are " + String.join(", ", OPTIONS));
      }
      String value = options.path(name).asString("").strip();
      if (!value.isEmpty()) {
        words.add("--" + name + "=" + value);
      }
    }
    EffortOptions effort = new EffortOptions();
    try {
      new CommandLine(effort)
          .setExpandAtFiles(false)
          .setInterpolateVariables(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      String option =
          e.getArgSpec() instanceof CommandLine.Model.OptionSpec named
              ? named.longestName()
              : "options";
      throw new InputException(option, "cannot be \"" + e.getValue() + "\"", e);
    }
    return effort.request();
  }

  /** Runs a draft. Its values go into the run's folder, so later edits cannot spoil the run. */
  synchronized ObjectNode start(Path file, JsonNode draft, JsonNode options) {
    requireIdle();
    Request request = request(options, threads);
    assembler.of(draft.toString(), file);
    Path named = file.endsWith(Examples.SCENARIO) ? Folder.parent(file) : file;
    OutputFolder out = newFolder(String.valueOf(named.getFileName()));
    try {
      String text =
          TextPatch.fresh(NamedFiles.moved(draft, Folder.parent(file), out.path(), folder));
      return launch(assembler.of(text, out.write(Examples.SCENARIO, text)), request, out);
    } catch (RuntimeException e) {
      out.close();
      throw e;
    }
  }

  private OutputFolder newFolder(String name) {
    String stem = name.replaceFirst("\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{N}]+", "-");
    for (int number = 1; ; number++) {
      Path run = folder.resolve(String.format(Locale.ROOT, "%s/%s-%03d", RESULTS, stem, number));
      if (!Files.exists(run)) {
        return OutputFolder.open(run, stem, false);
      }
    }
  }

  /** Goes on with a run, whether the workbench or the command line began it. */
  synchronized ObjectNode resume(String name) throws IOException {
    requireIdle();
    Path run = folder.run(name);
    Checkpoint checkpoint = Checkpoint.find(run.resolve(RunFiles.BATCHES));
    Request request = checkpoint == null ? requests.get(run) : checkpoint.request(threads);
    if (request == null) {
      throw new InputException(name, "holds no saved batches to go on from");
    }
    Path own = run.resolve(Examples.SCENARIO);
    Scenario scenario =
        Files.exists(own)
            ? assembler.of(TextFile.read(own), own)
            : assembler.of(SavedRun.read(run), run);
    return launch(scenario, request, OutputFolder.open(run, name, true));
  }

  private ObjectNode launch(Scenario scenario, Request request, OutputFolder out) {
    RunRecord record = new RunRecord(threads, command(out.path(), request));
    LiveRun run =
        new LiveRun(
            folder.name(out.path()),
            scenario,
            request,
            out,
            estimate ->
                RunFiles.write(out, estimate, record, assembler.plugins(), assembler.daidalusJar()),
            log);
    requests.put(out.path(), request);
    current = run;
    run.start();
    return run.status("");
  }

  /** The command that gives the same result, from within the served folder. */
  private List<String> command(Path run, Request request) {
    Path scenario = run.resolve(Examples.SCENARIO);
    if (!Files.exists(scenario)) {
      JsonNode earlier = JsonText.parse(TextFile.read(run.resolve("run.json")), "run.json").tree();
      return earlier.path("command").valueStream().map(JsonNode::asString).toList();
    }
    Duration limit = request.timeLimit();
    Map<String, @Nullable Object> options = new LinkedHashMap<>();
    options.put("--seed", request.seed());
    options.put("--method", request.method() == null ? null : request.method().key());
    options.put("--particles", request.particles());
    options.put("--rel-error", request.relativeError());
    options.put("--time-limit", limit == null ? null : limit.toMillis() / 1000.0 + "s");
    options.put("--daidalus-jar", assembler.daidalusJar());
    List<String> words = new ArrayList<>(List.of("run", folder.name(scenario)));
    options.forEach(
        (option, value) ->
            words.addAll(value == null ? List.of() : List.of(option, value.toString())));
    assembler.plugins().forEach(jar -> words.addAll(List.of("--plugin", jar.toString())));
    return words;
  }

  private void requireIdle() {
    LiveRun run = current;
    if (run != null && run.isActive()) {
      throw new Refusal(HttpStatus.CONFLICT, "A run is under way. Stop it first.");
    }
  }

  ObjectNode status(String knownId) {
    LiveRun run = current;
    return run == null ? Json.object().put("state", "idle") : run.status(knownId);
  }

  /** Stops the run, and waits until its estimate so far is written. */
  void stop() {
    LiveRun run = current;
    if (run != null) {
      run.stop();
      try {
        run.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
