package org.airprox.plugin;

import org.airprox.daa.AvoidanceLogic;
import org.airprox.model.flight.Mission;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Volume;

/**
 * Ties keys of the scenario file to typed settings and to what is made from them.
 *
 * <p>Settings are a record whose components carry {@link org.airprox.input.Setting}. They get
 * units, validation, {@code --set} and the schema like any built-in key. What a factory makes is
 * shared by all threads and clones, so it must be immutable.
 */
public interface Registry {
  /** Makes a part of the model from its settings. */
  interface Factory<S, T> {
    T make(S settings, Site site);
  }

  /** An agent on each aircraft of every traffic whose block has the key. */
  <S extends Record> void onBoard(String key, Class<S> settings, Factory<S, Agent<?>> factory);

  /** One agent in the region, if the {@code region} block has the key. */
  <S extends Record> void regional(String key, Class<S> settings, Factory<S, Agent<?>> factory);

  /** A mission, chosen by {@code "mission": key}, with its settings under the key beside it. */
  <S extends Record> void mission(String key, Class<S> settings, Factory<S, Mission> factory);

  /** An avoidance logic, chosen by giving the key in a {@code daa} block instead of a config. */
  <S extends Record> void avoidance(
      String key, Class<S> settings, Factory<S, AvoidanceLogic> factory);

  /** The shape of an event or of a level, chosen by giving the key in its block. */
  <S extends Record> void volume(String key, Class<S> settings, Factory<S, Volume> factory);

  /** A listener, if the scenario has the key at its top level. */
  <S extends Record> void listener(String key, Class<S> settings, Factory<S, Listener> factory);
}
