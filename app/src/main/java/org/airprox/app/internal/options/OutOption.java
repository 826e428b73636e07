package org.airprox.app.internal.options;

import java.nio.file.Path;
import org.airprox.app.internal.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --out}. */
public final class OutOption {
  static final String NAME = "--out";

  @Option(
      names = NAME,
      paramLabel = "DIR",
      description = "Where results go. Default: a new folder under airprox-results.")
  private @Nullable Path out;

  public @Nullable Path given() {
    return out;
  }

  /** Claims the folder. A default one is named after what is run. */
  public OutputFolder open(String name) {
    return OutputFolder.open(out, name, false);
  }

  /** As {@link #open}, for a command that has {@code --resume}. */
  public OutputFolder resumable(String name, boolean resume) {
    return OutputFolder.resumable(out, name, resume);
  }
}
