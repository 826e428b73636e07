package org.airprox.scenario.internal.ground;

import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Phase;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Moved;
import org.airprox.model.kernel.Signal;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the motions that an aircraft has flown. The risk along them is worked out only when someone
 * asks, so the flights around a tagged pair cost next to nothing.
 */
final class Logbook implements Agent<Logbook.Entry> {
  /** A motion, and all before it. Not a record, whose methods would recurse down a long chain. */
  static final class Entry {
    final Motion motion;
    final double since;
    final boolean falling;
    final @Nullable Entry before;

    private Entry(Context context, @Nullable Entry before) {
      this.motion = context.self().motion();
      this.since = context.now();
      this.falling = context.self().get(Flight.class).phase() == Phase.FALL;
      this.before = before;
    }
  }

  @Override
  public String name() {
    return "logbook";
  }

  @Override
  public boolean followsMotion() {
    return true;
  }

  @Override
  public Entry start(Context context) {
    return new Entry(context, null);
  }

  @Override
  public Entry on(Signal signal, Entry state, Context context) {
    if (!(signal instanceof Moved) || state.falling) {
      return state;
    }
    return new Entry(context, state.since == context.now() ? state.before : state);
  }
}
