package org.airprox.geo.internal.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.airprox.input.InputException;
import org.airprox.input.internal.Scratch;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native library and deletes the unpacked file at once. The driver alone unpacks it
 * into the temporary folder, and deletes it only on a normal exit.
 */
final class SqliteLibrary {
  private static final String FOLDER = "org.sqlite.tmpdir";

  private SqliteLibrary() {}

  static synchronized void load(String place) {
    if (System.getProperty(FOLDER) != null) {
      return;
    }
    try {
      try (Scratch own = Scratch.open()) {
        if (canRunCode(own.path())) {
          loadIn(own);
          return;
        }
      }
      try (Scratch temporary = Scratch.temporary()) {
        loadIn(temporary);
      }
    } catch (Exception e) {
      throw new InputException(
          place,
          "a GeoPackage needs SQLite, which cannot be unpacked and run in the output folder or in "
              + System.getProperty("java.io.tmpdir")
              + "; name another folder with JAVA_OPTS=-Dorg.sqlite.tmpdir=DIR",
          e);
    }
  }

  /** Shared drives often forbid it, and the library takes up to 2 MB. */
  private static boolean canRunCode(Path folder) {
    try {
      Path probe = Files.write(folder.resolve("probe"), new byte[2 << 20]);
      boolean runs = probe.toFile().setExecutable(true) && Files.isExecutable(probe);
      Files.delete(probe);
      return runs;
    } catch (IOException full) {
      return false;
    }
  }

  private static void loadIn(Scratch scratch) throws Exception {
    System.setProperty(FOLDER, scratch.path().toString());
    try {
      SQLiteJDBCLoader.initialize();
    } finally {
      System.clearProperty(FOLDER);
    }
  }
}
