package org.airprox.app.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name jars to run. */
public final class CodeOptions {
  @Option(names = "--plugin", paramLabel = "FILE.jar", description = "Loads a plugin. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--daidalus-jar",
      paramLabel = "FILE",
      description = "Runs your DAIDALUS v2 jar in place of the built-in DAA logic.")
  private @Nullable Path daidalusJar;

  public List<Path> plugins() {
    return plugins;
  }

  public @Nullable Path daidalusJar() {
    return daidalusJar;
  }
}
