package org.airprox.daa.internal.config;

import java.nio.file.Path;
import org.airprox.input.InputException;

/** The lines of DAIDALUS's text files. */
public final class Lines {
  private static final int LONGEST = 10_000;

  private Lines() {}

  /** A line without its comment, and without the separators that a spreadsheet pads it with. */
  public static String content(String line, Path file, int number) {
    int end = line.indexOf('#') < 0 ? line.length() : line.indexOf('#');
    while (end > 0 && " \t\u00a0,;".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    if (end > LONGEST) {
      throw new InputException(
          file + ", line " + number, "is longer than the limit of " + LONGEST + " characters");
    }
    return line.substring(0, end).replace('\u00a0', ' ').strip();
  }
}
