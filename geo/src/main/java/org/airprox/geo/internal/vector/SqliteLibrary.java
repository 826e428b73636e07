package org.airprox.geo.internal.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.airprox.input.InputException;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native library and deletes the unpacked file at once. The driver alone deletes it
 * only on a normal exit.
 */
final class SqliteLibrary {
  private static final String FOLDER = "org.sqlite.tmpdir";

  private SqliteLibrary() {}

  static synchronized void load(String place) {
    if (System.getProperty(FOLDER) != null) {
      return;
    }
    try {
      Path folder = Files.createTempDirectory("airprox-sqlite");
      folder.toFile().deleteOnExit();
      System.setProperty(FOLDER, folder.toString());
      try {
        SQLiteJDBCLoader.initialize();
      } finally {
        System.clearProperty(FOLDER);
        remove(folder);
      }
    } catch (Exception e) {
      throw new InputException(
          place,
          "a GeoPackage needs SQLite, which cannot be unpacked and run in "
              + System.getProperty("java.io.tmpdir")
              + "; name another folder with JAVA_OPTS=-Djava.io.tmpdir=DIR",
          e);
    }
  }

  /** Windows keeps a loaded library locked, so a file that stays is no error. */
  private static void remove(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      if (files.filter(file -> !file.toFile().delete()).toList().isEmpty()) {
        Files.delete(folder);
      }
    }
  }
}
