package org.airprox.scenario.internal.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.model.flight.Mission;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Volume;
import org.airprox.plugin.Listener;
import org.airprox.plugin.Plugin;
import org.airprox.plugin.Registry;

/** Stands in for a plugin, and keeps what its factories make. */
final class Spy implements Plugin {
  final List<Object> parts = new ArrayList<>();
  final Set<String> registered = new TreeSet<>();
  final Set<String> used = new TreeSet<>();
  private final Plugin plugin;

  Spy(Plugin plugin) {
    this.plugin = plugin;
  }

  private <S, T> Registry.Factory<S, T> watched(String key, Registry.Factory<S, T> factory) {
    registered.add(key);
    return (settings, site) -> {
      T part = factory.make(settings, site);
      parts.add(part);
      used.add(key);
      return part;
    };
  }

  @Override
  public void register(Registry real) {
    plugin.register(
        new Registry() {
          @Override
          public <S extends Record> void onBoard(
              String key, Class<S> type, Factory<S, Agent<?>> make) {
            real.onBoard(key, type, watched(key, make));
          }

          @Override
          public <S extends Record> void regional(
              String key, Class<S> type, Factory<S, Agent<?>> make) {
            real.regional(key, type, watched(key, make));
          }

          @Override
          public <S extends Record> void mission(
              String key, Class<S> type, Factory<S, Mission> make) {
            real.mission(key, type, watched(key, make));
          }

          @Override
          public <S extends Record> void avoidance(
              String key, Class<S> type, Factory<S, AvoidanceLogic> make) {
            real.avoidance(key, type, watched(key, make));
          }

          @Override
          public <S extends Record> void volume(
              String key, Class<S> type, Factory<S, Volume> make) {
            real.volume(key, type, watched(key, make));
          }

          @Override
          public <S extends Record> void listener(
              String key, Class<S> type, Factory<S, Listener> make) {
            real.listener(key, type, watched(key, make));
          }
        });
  }
}
