package org.airprox.app.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.airprox.input.InputException;
import org.airprox.input.internal.FileFailure;
import org.airprox.input.internal.Scratch;
import org.jspecify.annotations.Nullable;

/** The folder of one run, which no other run can use until it is closed. */
public final class OutputFolder implements AutoCloseable {
  static final String DEFAULT_PARENT = "airprox-results";

  private static final String LOCK = ".airprox-lock";
  private static final String PART = ".part";
  private static final int RESERVE_BYTES = 2 << 20;

  private final Path path;
  private final boolean created;
  private final FileChannel lock;

  private OutputFolder(Path path, boolean created, FileChannel lock) {
    this.path = path;
    this.created = created;
    this.lock = lock;
  }

  /**
   * Claims a folder and proves that it can be written. Call this before the work.
   *
   * @param given the value of {@code --out}; null for a new folder under {@code airprox-results}
   * @param name what is run, which names a new folder: {@code paris} gives {@code paris-001}
   * @param resume whether the given folder may hold an earlier run
   */
  public static OutputFolder open(@Nullable Path given, String name, boolean resume) {
    return open(given, name, resume, "");
  }

  /** As {@link #open}, for a command that has {@code --resume}, which its messages then offer. */
  public static OutputFolder resumable(@Nullable Path given, String name, boolean resume) {
    return open(given, name, resume, ", or add --resume to go on with its run");
  }

  private static OutputFolder open(
      @Nullable Path given, String name, boolean resume, String offer) {
    if (given == null) {
      if (resume) {
        throw new InputException(
            "--resume", "needs --out with the folder of the run to go on with");
      }
      return numbered(Path.of(DEFAULT_PARENT), name);
    }
    try {
      boolean created = !Files.isDirectory(given);
      if (created) {
        Files.createDirectories(given);
      } else if (!resume && holdsFiles(given)) {
        throw new InputException(
            "--out " + given, "the folder is not empty; name a new one" + offer);
      }
      return claim(given, created);
    } catch (IOException e) {
      throw unwritable(given, e);
    }
  }

  static OutputFolder numbered(Path parent, String name) {
    try {
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      String stem = stem(name) + "-";
      for (int number = highest(parent, stem) + 1; ; number++) {
        Path folder = parent.resolve(stem + String.format(Locale.ROOT, "%03d", number));
        if (createdAlone(folder)) {
          return claim(folder, true);
        }
      }
    } catch (IOException e) {
      throw unwritable(parent, e);
    }
  }

  public Path path() {
    return path;
  }

  /** Writes UTF-8 text, as {@link #write(String, byte[])} does. */
  public Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a file in the folder or below it, whole or not at all, and returns its path. */
  public Path write(String name, byte[] bytes) {
    Path file = path.resolve(name);
    if (!file.toAbsolutePath().normalize().startsWith(path.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException(name + " lies outside " + path);
    }
    try {
      try {
        return replace(file, bytes);
      } catch (IOException perhapsFull) {
        lock.truncate(0);
        return replace(file, bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          new FileSystemException(file.toString(), null, FileFailure.reason(e)));
    }
  }

  private static Path replace(Path file, byte[] bytes) throws IOException {
    Path part = file.resolveSibling(file.getFileName() + PART);
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      Files.write(part, bytes);
      try (FileChannel written = FileChannel.open(part, StandardOpenOption.WRITE)) {
        written.force(false);
      }
      return Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /** Releases the folder, and removes it if it was made for a run that wrote nothing. */
  @Override
  public void close() {
    try {
      lock.close();
      Files.deleteIfExists(path.resolve(LOCK));
      if (created && Files.isDirectory(path) && !holdsFiles(path)) {
        // A scratch file that is still locked keeps the folder.
        path.toFile().delete();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static OutputFolder claim(Path folder, boolean created) throws IOException {
    FileChannel lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (isTaken(lock)) {
      lock.close();
      throw new InputException("--out " + folder, "another run is writing to this folder");
    }
    OutputFolder claimed = new OutputFolder(folder, created, lock);
    try {
      // The lock file proves that there is room, and keeps it for the results should the disk fill.
      // Its bytes are random, since some file systems store zeros in no space.
      byte[] noise = new byte[RESERVE_BYTES];
      new SplittableRandom(0).nextBytes(noise);
      ByteBuffer reserve = ByteBuffer.wrap(noise);
      while (reserve.hasRemaining()) {
        lock.write(reserve);
      }
      return claimed;
    } catch (IOException e) {
      claimed.close();
      throw e;
    }
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException fileSystemWithoutLocks) {
      return false;
    }
  }

  private static boolean createdAlone(Path folder) throws IOException {
    try {
      Files.createDirectory(folder);
      return true;
    } catch (FileAlreadyExistsException byAnotherRun) {
      return false;
    }
  }

  private static boolean holdsFiles(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .anyMatch(name -> !name.equals(LOCK) && !name.startsWith(Scratch.PREFIX));
    }
  }

  private static int highest(Path parent, String stem) throws IOException {
    try (Stream<Path> entries = Files.list(parent)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(entry -> entry.matches(stem + "\\d{1,9}"))
          .mapToInt(entry -> Integer.parseInt(entry.substring(stem.length())))
          .max()
          .orElse(0);
    }
  }

  private static String stem(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\.jsonc?$", "")
            .replaceAll("[^a-z0-9]+", "-");
    String stem = plain.substring(0, Math.min(plain.length(), 40)).replaceAll("^-|-$", "");
    return stem.isEmpty() ? "run" : stem;
  }

  private static InputException unwritable(Path folder, IOException cause) {
    return new InputException(
        folder.toString(),
        "cannot write results here ("
            + FileFailure.reason(cause)
            + "); name another folder with --out",
        cause);
  }
}
