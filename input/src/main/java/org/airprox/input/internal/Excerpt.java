package org.airprox.input.internal;

/** Users' text, cut to fit on the one line of a message. */
public final class Excerpt {
  private static final int LONGEST = 60;

  private Excerpt() {}

  /** The text, shortened if need be, with no control characters. */
  public static String of(String text) {
    String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return start.replaceAll("\\p{Cc}", " ");
  }

  /** The same, in double quotes. */
  public static String quoted(String text) {
    return '"' + of(text) + '"';
  }
}
