package org.airprox.app.internal.options;

import org.airprox.input.InputException;
import picocli.CommandLine.Option;

/** {@code --threads}. */
public final class ThreadsOption {
  static final String NAME = "--threads";
  private static final int MOST = 4096;

  @Option(
      names = NAME,
      paramLabel = "N",
      description = "For runs. Default: all cores. It changes no result.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** The number of threads, which is checked here. */
  public int count() {
    if (threads < 1 || threads > MOST) {
      throw new InputException(NAME, "must be from 1 to " + MOST);
    }
    return threads;
  }
}
