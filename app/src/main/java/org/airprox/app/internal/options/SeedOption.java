package org.airprox.app.internal.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --seed}. */
public final class SeedOption {
  /** The seed when none is given. */
  public static final long DEFAULT = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the random streams. Default: " + DEFAULT + ".")
  private @Nullable Long seed;

  public long value() {
    return orElse(DEFAULT);
  }

  public long orElse(long other) {
    return seed == null ? other : seed;
  }
}
