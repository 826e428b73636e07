package org.airprox.scenario.internal.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.ModeScript;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.Snapshot;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Volume;
import org.airprox.plugin.Plugin;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Plugins;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Onset;
import org.airprox.scenario.internal.sampling.Opener;
import org.airprox.scenario.internal.sampling.Paths;
import org.airprox.scenario.internal.settings.Document;

/** Runs, repeats, interrupts and clones some frames of a scenario, and lists what goes wrong. */
public final class Inspection {
  private static final int FRAMES = 4;
  private static final int SNAPSHOTS = 12;

  /** Frames are cut off after this many events. */
  private static final long MOST_WORK = 20_000;

  private static final int SCRIPTED_FLIGHTS = 50;

  /** What was found, and the plugin's keys that were in use. */
  public record Report(List<String> faults, Set<String> keys) {}

  private final Scenario scenario;
  private final Setup setup;
  private final List<Object> parts;
  private final Predicate<Class<?>> suspect;
  private final Set<String> fields = new TreeSet<>();
  private final Map<String, String> symptoms = new LinkedHashMap<>();

  private Inspection(Scenario scenario, List<Object> parts, Predicate<Class<?>> suspect) {
    this.scenario = scenario;
    this.parts = parts;
    this.suspect = suspect;
    List<Volume> levels = Objects.requireNonNullElse(scenario.levels(), List.of());
    this.setup =
        Paths.of(scenario, Paths.Role.FRAMES, Opener.PLAIN, levels, false, new LongAdder()).setup();
  }

  /** Inspects one plugin, among others that the scenario may need. */
  public static Report of(Plugin plugin, List<Plugin> others, Document document) {
    Spy spy = new Spy(plugin);
    List<Plugin> plugins = new ArrayList<>(Plugins.adding(others, plugin));
    plugins.replaceAll(each -> each == plugin ? spy : each);
    Scenario scenario = Assembly.of(document, new Assembly.Options(plugins, null, false));
    if (spy.used.isEmpty()) {
      return new Report(
          List.of(
              "the scenario uses none of its keys "
                  + spy.registered
                  + ", so nothing could be checked"),
          Set.of());
    }
    spy.parts.add(plugin);
    return new Report(
        faults(scenario, spy.parts, type -> belongsTo(plugin, type)),
        Collections.unmodifiableSet(spy.used));
  }

  private static boolean belongsTo(Plugin plugin, Class<?> type) {
    Class<?> entry = plugin.getClass();
    return type.getPackageName().equals(entry.getPackageName())
        || (!type.getName().startsWith("org.airprox.")
            && !entry.getName().startsWith("org.airprox.")
            && Objects.equals(
                type.getProtectionDomain().getCodeSource(),
                entry.getProtectionDomain().getCodeSource()));
  }

  /** The faults of a scenario, with the fields of the suspect classes judged. */
  public static List<String> faults(
      Scenario scenario, List<Object> parts, Predicate<Class<?>> suspect) {
    Inspection inspection = new Inspection(scenario, parts, suspect);
    inspection.inspect();
    return Stream.concat(inspection.fields.stream(), inspection.symptoms.values().stream())
        .toList();
  }

  private void inspect() {
    Scan before = scan(parts);
    try {
      List<List<Object>> first = frames();
      compare("a second run of the same frames differs", first, frames());
      CompletableFuture<List<List<Object>>> beside =
          CompletableFuture.supplyAsync(
              this::frames, task -> new Thread(task, "airprox-test-kit").start());
      try {
        compare("frames run on two threads differ", first, frames());
      } finally {
        compare("frames run on two threads differ", first, beside.join());
      }
      for (int frame = 0; frame < FRAMES; frame++) {
        cloneAlong(frame);
      }
    } catch (RuntimeException e) {
      Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
      symptoms.put(
          "threw",
          "a frame threw "
              + cause
              + Arrays.stream(cause.getStackTrace())
                  .limit(4)
                  .map(at -> "\n    at " + at)
                  .collect(Collectors.joining()));
    }
    noteChanges(before, scan(parts));
  }

  private List<List<Object>> frames() {
    List<List<Object>> frames = new ArrayList<>();
    for (int frame = 0; frame < FRAMES; frame++) {
      Trace trace = new Trace(scenario);
      runTo(start(frame, trace), MOST_WORK);
      frames.add(trace.lines());
    }
    return frames;
  }

  private void cloneAlong(int frame) {
    World measured = start(frame, new Trace(scenario));
    runTo(measured, MOST_WORK);
    long stride = Math.max(1, measured.work() / (SNAPSHOTS + 1));
    Trace original = new Trace(scenario);
    World world = start(frame, original);
    runTo(world, stride);
    for (int i = 0; i < SNAPSHOTS && !world.isOver(); i++) {
      Snapshot snapshot = world.snapshot();
      Scan before = scan(List.of(snapshot));
      original.lines().clear();
      runTo(world, world.work() + stride);
      List<Object> sibling = after(trace -> snapshot.branch(1, trace), stride);
      after(trace -> snapshot.branch(2, trace), stride);
      differs(
          "a clone changes its sibling",
          sibling,
          after(trace -> snapshot.branch(1, trace), stride));
      differs(
          "a snapshot, resumed after its clones ran, differs from the original",
          original.lines(),
          after(snapshot::resume, stride));
      noteChanges(before, scan(List.of(snapshot)));
    }
  }

  private List<Object> after(Function<Trace, World> restore, long work) {
    Trace trace = new Trace(scenario);
    runTo(restore.apply(trace), work);
    return trace.lines();
  }

  private static void runTo(World world, long work) {
    world.run(() -> world.work() >= work);
  }

  /** Frame 0 is plain. In the others rare modes are forced, since faults hide in their handling. */
  private World start(int frame, Trace trace) {
    long key = Keys.of(frame, "test kit");
    RandomGenerator random = Keys.stream(key);
    Map<ModeScript.Target, ModeScript> scripts = new HashMap<>();
    List<Mode> regional = scenario.region().modes();
    for (int i = 0; i < regional.size(); i++) {
      if (frame == 1 + i % (FRAMES - 1)) {
        force(World.REGION, regional.get(i), scenario.duration() / 2, random, scripts);
      }
    }
    for (Traffic traffic : scenario.traffics()) {
      List<Mode> modes =
          traffic.blueprint().modes().stream().filter(mode -> mode.law() != null).toList();
      for (int number = 1; number <= SCRIPTED_FLIGHTS && frame > 0; number++) {
        for (Mode mode : modes) {
          if (random.nextInt(modes.size() + 1) == 0) {
            force(
                Keys.flight(traffic.name(), number),
                mode,
                scenario.planned(traffic).mean(),
                random,
                scripts);
          }
        }
      }
    }
    return new World(setup, 0, key, scripts, trace);
  }

  private static void force(
      long host,
      Mode mode,
      double within,
      RandomGenerator random,
      Map<ModeScript.Target, ModeScript> scripts) {
    Failure law = mode.law();
    if (law != null && new Onset(law, 0, within).probability() > 0) {
      scripts.put(
          new ModeScript.Target(host, mode.name()), new Onset(law, 0, within).script(true, random));
    }
  }

  private Scan scan(List<?> roots) {
    Scan scan = new Scan(suspect, roots);
    fields.addAll(scan.faults());
    return scan;
  }

  private void noteChanges(Scan before, Scan after) {
    before
        .changedIn(after)
        .forEach(field -> fields.add(field + " changed, though clones share it"));
  }

  private void compare(String symptom, List<List<Object>> expected, List<List<Object>> found) {
    for (int frame = 0; frame < FRAMES; frame++) {
      differs(symptom, expected.get(frame), found.get(frame));
    }
  }

  private void differs(String symptom, List<Object> expected, List<Object> found) {
    int at = Arrays.mismatch(expected.toArray(), found.toArray());
    if (at >= 0) {
      symptoms.putIfAbsent(
          symptom,
          symptom + ": \"" + line(found, at) + "\" in place of \"" + line(expected, at) + "\"");
    }
  }

  private static Object line(List<Object> lines, int index) {
    return index < lines.size() ? lines.get(index) : "nothing";
  }
}
