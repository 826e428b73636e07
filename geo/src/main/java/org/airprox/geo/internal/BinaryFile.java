package org.airprox.geo.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.airprox.input.InputException;

/** Reads bytes within the size limit, and words the failures. */
public final class BinaryFile {
  private BinaryFile() {}

  public static byte[] read(Path file) {
    try {
      if (Files.size(file) > Limits.MOST_BYTES) {
        throw new InputException(
            file.toString(), "is larger than the limit of " + (Limits.MOST_BYTES >> 20) + " MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The first bytes, by which a format is known. */
  public static byte[] head(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(8192);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        file.toString(),
        cause instanceof NoSuchFileException
            ? "no such file"
            : "cannot be read (" + cause.getMessage() + ")",
        cause);
  }

  /** What follows the last dot, in lower case. */
  public static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** What precedes the last dot. */
  public static String stem(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
