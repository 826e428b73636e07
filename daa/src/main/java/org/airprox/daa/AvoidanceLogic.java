package org.airprox.daa;

/**
 * Decides when to alert and how to get clear. An implementation is shared by all aircraft and
 * threads, and its answers depend on its arguments alone: what it remembers travels in a {@link
 * Memory}, which is why it survives cloning.
 */
public interface AvoidanceLogic {
  /** What a logic carries from one call to the next. Immutable. */
  interface Memory {
    /** Before the first call. */
    Memory BLANK = new Memory() {};
  }

  /** The answer to one call. It may work lazily, so use it on one thread and do not store it. */
  interface Advice {
    /** The highest alert level over the traffic; 0 for none. */
    int alertLevel();

    /** Whether some alert calls for a manoeuvre: it is corrective, or more severe. */
    boolean mustAct();

    /** Headings through the air, rad. */
    Resolution direction();

    /** Altitudes, m. */
    Resolution altitude();

    /** For the next call. */
    Memory memory();
  }

  /**
   * Bounds the traffic that can call for a manoeuvre, so that aircraft with none may sleep. Such an
   * intruder, flying straight on, is within {@code horizontal} m at some time in the next {@code
   * horizontalTime} s, and within {@code vertical} m at some time in the next {@code verticalTime}
   * s.
   *
   * @param guidanceTime traffic that cannot get within {@code horizontal} in this many seconds,
   *     whichever way the ownship turns, has no effect on resolutions
   * @param memoryTime after this many seconds with no alert, the memory is as good as blank
   */
  record Reach(
      double horizontal,
      double vertical,
      double horizontalTime,
      double verticalTime,
      double guidanceTime,
      double memoryTime) {}

  Advice advise(Encounter encounter, Memory memory);

  Reach reach();

  /** The turn rate that resolutions assume at an airspeed, rad/s; infinite if instantaneous. */
  double turnRate(double airspeed);

  /** The rate of climb or descent that resolutions assume, m/s; infinite if instantaneous. */
  double verticalRate();
}
