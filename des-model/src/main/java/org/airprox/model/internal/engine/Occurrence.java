package org.airprox.model.internal.engine;

import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Signal;

/** What is due to happen, as plain data. Hosts are named by their serial number in the world. */
sealed interface Occurrence {
  /** The host whose departure cancels it. */
  int owner();

  /** A draw that has not happened yet: a clone makes its own. */
  record Hidden(Law law, double start, long purpose) {}

  /** A signal for one agent. */
  record Delivery(int owner, int agent, Signal signal) implements Occurrence {}

  /** A mode flips; by its own law unless scripted. */
  record Switch(int owner, int mode, boolean scripted) implements Occurrence {}

  /** A mode's script has run out. */
  record Unscripted(int owner, int mode) implements Occurrence {}

  record Departure(int owner, Launch launch) implements Occurrence {}

  record FrameEnd(int owner) implements Occurrence {}

  /** An aircraft is due to look at its neighbours again. */
  record Look(int owner) implements Occurrence {}

  /** A pair enters some watches, unless the other aircraft has looked again since. */
  record Entry(int owner, int other, int otherLooks, long watches) implements Occurrence {}

  /** Another aircraft trips an alarm, unless it has looked again since. */
  record Trip(int owner, int other, int otherLooks, Node.Alarm alarm) implements Occurrence {}
}
