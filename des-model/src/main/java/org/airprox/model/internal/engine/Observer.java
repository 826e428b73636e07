package org.airprox.model.internal.engine;

import java.util.function.Supplier;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Mode;

/** Hears what happens in a world. It is no part of the state, so snapshots do not hold it. */
public interface Observer {
  /** A pair entered a watch; {@code first} if no pair of this frame had done so before. */
  default void entered(int watch, Entity one, Entity other, boolean first, double time) {}

  default void launched(Entity aircraft, double time) {}

  default void ended(Entity aircraft, double time) {}

  /** An aircraft has flown its present motion over this stretch of time. */
  default void flew(Entity aircraft, double from, double to) {}

  default void switched(Entity host, Mode mode, boolean on, double time) {}

  default void counted(Entity host, String total, double amount) {}

  default void logged(Entity host, String agent, Supplier<String> text, double time) {}
}
