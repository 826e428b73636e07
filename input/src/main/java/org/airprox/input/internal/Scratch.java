package org.airprox.input.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A folder for the files that a library insists on, which is gone once it is closed. */
public final class Scratch implements AutoCloseable {
  /** The system property that names the folder in which to make it: a command's output folder. */
  public static final String HOME = "airprox.scratch";

  /** How its name starts. Windows locks a loaded library, so one may be left behind there. */
  public static final String PREFIX = ".airprox-scratch";

  private final Path path;
  private final @Nullable Path madeHome;

  private Scratch(Path path, @Nullable Path madeHome) {
    this.path = path;
    this.madeHome = madeHome;
    path.toFile().deleteOnExit();
  }

  /** In the folder that {@link #HOME} names or, if there is none to write to, the temporary one. */
  public static Scratch open() throws IOException {
    String named = System.getProperty(HOME);
    if (named == null) {
      return temporary();
    }
    Path home = Path.of(named).toAbsolutePath();
    boolean missing = !Files.isDirectory(home);
    try {
      if (missing) {
        Files.createDirectories(home);
      }
      return new Scratch(Files.createTempDirectory(home, PREFIX), missing ? home : null);
    } catch (IOException reportedWhenTheOutputFolderIsOpened) {
      return temporary();
    }
  }

  /** In Java's temporary folder. */
  public static Scratch temporary() throws IOException {
    return new Scratch(Files.createTempDirectory(PREFIX), null);
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    for (File file : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
      file.delete();
    }
    if (path.toFile().delete() && madeHome != null) {
      madeHome.toFile().delete();
    }
  }
}
