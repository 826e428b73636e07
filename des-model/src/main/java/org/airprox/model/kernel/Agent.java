package org.airprox.model.kernel;

import java.util.List;

/**
 * Behaviour that lives on an aircraft or in the region.
 *
 * <p>One agent object serves every aircraft, particle and thread, so it holds settings only.
 * Whatever changes goes in its state {@code S}: an immutable value, usually a record, that each
 * call replaces. An agent written this way is cloned correctly with no further work.
 *
 * @param <S> the agent's immutable state
 */
public interface Agent<S> {
  /** Names the agent's random streams and its lines in a replay. Unique on its host. */
  String name();

  /** The modes that this agent brings to its host. The kernel switches those that have a law. */
  default List<Mode> modes() {
    return List.of();
  }

  /** Whether the agent wants a {@link Moved} signal each time its aircraft's motion changes. */
  default boolean followsMotion() {
    return false;
  }

  /** Returns the first state. Modes are already set, and agents listed earlier have started. */
  S start(Context context);

  /** Returns the state after a signal; for a signal of no interest, {@code state} itself. */
  S on(Signal signal, S state, Context context);
}
