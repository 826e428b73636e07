package org.airprox.scenario.internal.sampling;

/** Names of the totals that particles hand in. Events are named by their place in the scenario. */
public final class Totals {
  /** Starts the totals that agents and listeners name themselves. */
  public static final String CUSTOM = "total/";

  private Totals() {}

  public static String flights(String traffic) {
    return "flights/" + traffic;
  }

  public static String seconds(String traffic) {
    return "seconds/" + traffic;
  }

  /** The pairs that had an event. */
  public static String pairs(int event) {
    return "event/" + event;
  }

  /** Those of the tagged pairs that were drawn for a detour. */
  public static String detours(int event) {
    return pairs(event) + "/detours";
  }

  /** The frames in which some pair had it. */
  public static String frames(int event) {
    return pairs(event) + "/frames";
  }

  /** The same, for the plain frames that run beside tagged pairs. */
  public static String plainFrames(int event) {
    return "plain/" + event;
  }

  /** Starts the totals that split an event by {@code traffic}, {@code phase} and so on. */
  public static String by(int event, String kind) {
    return pairs(event) + "/" + kind + "/";
  }

  /** In a pilot run: the second moment of an event among the starts that made some choice. */
  public static String moment(int event, String choice) {
    return "moment/" + event + "/" + choice;
  }
}
