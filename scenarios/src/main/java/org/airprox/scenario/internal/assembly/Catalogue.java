package org.airprox.scenario.internal.assembly;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.input.InputException;
import org.airprox.input.internal.json.KeyPath;
import org.airprox.model.flight.Mission;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Volume;
import org.airprox.plugin.Listener;
import org.airprox.plugin.Plugin;
import org.airprox.plugin.Registry;
import org.airprox.plugin.Site;
import org.airprox.scenario.internal.file.DaaBlock;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.file.EventBlock;
import org.airprox.scenario.internal.file.RegionBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.airprox.scenario.internal.settings.Extras;

/** The keys that extensions and plugins add to the scenario file, and what they make. */
public final class Catalogue implements Registry {
  /** What a key makes. */
  enum Kind {
    ON_BOARD,
    REGIONAL,
    MISSION,
    AVOIDANCE,
    VOLUME,
    LISTENER
  }

  private record Entry<S extends Record>(Kind kind, Class<S> settings, Factory<S, ?> factory) {
    Object make(Record block, Site site) {
      return factory.make(settings.cast(block), site);
    }
  }

  private final Map<Class<? extends Record>, Map<String, Class<? extends Record>>> blocks =
      new HashMap<>();
  private final Map<Kind, Map<String, Entry<?>>> entries = new HashMap<>();
  private final List<Extension> extensions = Extensions.builtIn();

  public Catalogue(List<Plugin> plugins) {
    extensions.forEach(extension -> extension.declare(this));
    for (Plugin plugin : plugins) {
      try {
        plugin.register(this);
      } catch (IllegalArgumentException e) {
        throw new InputException(
            "plugin " + plugin.getClass().getName(), String.valueOf(e.getMessage()), e);
      }
    }
  }

  /** Allows a key in one kind of block. */
  public void allow(Class<? extends Record> host, String key, Class<? extends Record> settings) {
    boolean builtIn =
        Arrays.stream(host.getRecordComponents())
            .map(RecordComponent::getName)
            .anyMatch(key.replace("_", "")::equalsIgnoreCase);
    if (builtIn
        || blocks.computeIfAbsent(host, any -> new LinkedHashMap<>()).putIfAbsent(key, settings)
            != null) {
      throw new IllegalArgumentException("the key \"" + key + "\" is already taken");
    }
  }

  /** For the binder and the schema. */
  public Map<Class<? extends Record>, Map<String, Class<? extends Record>>> blocks() {
    return blocks;
  }

  List<Extension> extensions() {
    return extensions;
  }

  private <S extends Record> void add(
      Kind kind,
      Class<? extends Record> host,
      String key,
      Class<S> settings,
      Factory<S, ?> factory) {
    if (!key.matches("[a-z][a-z0-9_]*")) {
      throw new IllegalArgumentException("the key \"" + key + "\" must be in lower_snake_case");
    }
    allow(host, key, settings);
    entries
        .computeIfAbsent(kind, any -> new LinkedHashMap<>())
        .put(key, new Entry<>(kind, settings, factory));
  }

  Set<String> keys(Kind kind) {
    return entries.getOrDefault(kind, Map.of()).keySet();
  }

  /** Makes, by key, all that a block asks for of one kind, in the order of registration. */
  <T> Map<String, T> make(Kind kind, Class<T> type, Extras extras, Draft draft, String path) {
    Map<String, T> made = new LinkedHashMap<>();
    entries
        .getOrDefault(kind, Map.of())
        .forEach(
            (key, entry) -> {
              Record block = extras.blocks().get(key);
              if (block != null) {
                made.put(key, type.cast(entry.make(block, draft.site(KeyPath.child(path, key)))));
              }
            });
    return made;
  }

  /** As {@link #make}, for agents. */
  List<Agent<?>> agents(Kind kind, Extras extras, Draft draft, String path) {
    List<Agent<?>> agents = new ArrayList<>();
    make(kind, Object.class, extras, draft, path)
        .values()
        .forEach(made -> agents.add((Agent<?>) made));
    return agents;
  }

  @Override
  public <S extends Record> void onBoard(
      String key, Class<S> settings, Factory<S, Agent<?>> factory) {
    add(Kind.ON_BOARD, TrafficBlock.class, key, settings, factory);
  }

  @Override
  public <S extends Record> void regional(
      String key, Class<S> settings, Factory<S, Agent<?>> factory) {
    add(Kind.REGIONAL, RegionBlock.class, key, settings, factory);
  }

  @Override
  public <S extends Record> void mission(
      String key, Class<S> settings, Factory<S, Mission> factory) {
    if (Missions.BUILT_IN.contains(key)) {
      throw new IllegalArgumentException("the mission \"" + key + "\" is built in");
    }
    add(Kind.MISSION, TrafficBlock.class, key, settings, factory);
  }

  @Override
  public <S extends Record> void avoidance(
      String key, Class<S> settings, Factory<S, AvoidanceLogic> factory) {
    add(Kind.AVOIDANCE, DaaBlock.class, key, settings, factory);
  }

  @Override
  public <S extends Record> void volume(String key, Class<S> settings, Factory<S, Volume> factory) {
    add(Kind.VOLUME, EventBlock.class, key, settings, factory);
    allow(EstimateBlock.Level.class, key, settings);
  }

  @Override
  public <S extends Record> void listener(
      String key, Class<S> settings, Factory<S, Listener> factory) {
    add(Kind.LISTENER, ScenarioFile.class, key, settings, factory);
  }
}
