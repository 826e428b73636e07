package org.airprox.model.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A condition that is on or off, such as a failure. Modes appear in the results by condition and in
 * replays, and the rare-event estimators sample those with a law more often than they occur.
 *
 * @param name such as {@code "c2.outage"}
 * @param law how the kernel switches it, or null for a mode that its agent sets
 */
public record Mode(String name, @Nullable Failure law) {
  /** A mode that its agent switches with {@link Context#set}. */
  public static Mode named(String name) {
    return new Mode(name, null);
  }
}
