package org.airprox.model.kernel;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * An agent's access to its particle, valid during one call. Signals sent through it arrive after
 * that call returns, in the order sent.
 */
public interface Context {
  /** Seconds since the start of the time frame. */
  double now();

  /** The aircraft, or the region, on which the agent lives. */
  Entity self();

  /** The region: the host of agents and modes that all aircraft share. */
  Entity region();

  /**
   * A fresh random stream, keyed by particle, host, agent, purpose and the number of earlier calls
   * for that purpose. Use it within this call, and draw as late as it matters.
   */
  RandomGenerator random(String purpose);

  /** Sends this agent a signal at a known time. A clone keeps that time. */
  void at(double time, Signal signal);

  /**
   * Sends this agent a signal after a random delay that nobody can know in advance. Each clone
   * redraws the delay, given the time that has already passed.
   */
  void timer(String purpose, Law delay, Signal signal);

  /**
   * Sends this agent a signal, once, when another aircraft enters a volume around its own. While
   * either is turning or accelerating, their relative velocity is taken to within 0.25 m/s only, so
   * give a predictive volume that much margin.
   */
  void whenNear(Volume volume, Signal signal);

  /** Drops this agent's pending signals that equal the one given. */
  void cancel(Signal signal);

  /** Sends a signal, now, to every agent on the same host, this one included. */
  default void publish(Signal signal) {
    tell(self(), signal);
  }

  /** Sends a signal, now, to every agent on an aircraft or in the region. */
  void tell(Entity host, Signal signal);

  /** Switches one of the host's modes that has no law of its own. */
  void set(Mode mode, boolean on);

  /** The aircraft in the air, in order of launch. */
  List<Entity> aircraft();

  /** The other aircraft within a horizontal range of this one, in an order that is repeatable. */
  List<Entity> nearby(double range);

  /**
   * Those of {@link #nearby(double)} whose {@link #relative} state passes a test. In a crowd this
   * is much quicker than testing them afterwards.
   */
  default List<Entity> nearby(double range, Predicate<Relative> which) {
    return nearby(range).stream().filter(other -> which.test(relative(other))).toList();
  }

  /** Where another aircraft truly is and goes, seen from this one (its nearest image, in a box). */
  Relative relative(Entity other);

  /** Replaces the aircraft's true motion from now on. */
  void move(Motion motion);

  /** Adds an aircraft at a time not before now. The frame lasts until it has flown. */
  void launch(Launch launch, double time);

  /** Ends this aircraft's flight. */
  void end();

  /** Adds to a named total, whose mean per frame is then estimated. */
  void count(String total, double amount);

  /** Adds a line to the timeline. The text is built only in a replay. */
  void log(Supplier<String> text);
}
