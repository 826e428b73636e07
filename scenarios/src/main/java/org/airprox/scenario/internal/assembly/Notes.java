package org.airprox.scenario.internal.assembly;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the reader of a result should know about its scenario. */
public final class Notes {
  private final Set<String> perfect = new LinkedHashSet<>();
  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();

  /** Something left out, and so taken as absent or perfect. That flatters the risk. */
  public void perfect(String text) {
    perfect.add(text);
  }

  /** A value or a rule that the user did not give. */
  public void assume(String text) {
    assumed.add(text);
  }

  public void warn(String text) {
    warnings.add(text);
  }

  /** A file on which the result depends. */
  public void read(Path file) {
    files.add(file.toAbsolutePath().normalize());
  }

  public List<String> perfect() {
    return List.copyOf(perfect);
  }

  public List<String> assumed() {
    return List.copyOf(assumed);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<Path> files() {
    return List.copyOf(files);
  }
}
