package org.airprox.app.internal.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.airprox.app.internal.run.RunFiles;
import org.airprox.input.InputException;

/** The folder that is served. Every path that comes from a request or a scenario passes here. */
final class Folder {
  static final String OUTSIDE = "lies outside the folder that the workbench serves";

  private static final int DEEPEST = 6;
  private static final int MOST_FILES = 50_000;

  private final Path root;

  Folder(Path given) {
    if (!Files.isDirectory(given)) {
      throw new InputException(given.toString(), "is not a folder");
    }
    try {
      root = given.toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path root() {
    return root;
  }

  /** Whether a path stays inside, with links followed. It need not exist. */
  boolean holds(Path path) {
    Path whole = path.toAbsolutePath();
    // By its text first, so that nothing outside is even looked at.
    if (!whole.normalize().startsWith(root)) {
      return false;
    }
    return leadsInside(whole) && leadsInside(whole.normalize());
  }

  private boolean leadsInside(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    try {
      return existing != null && existing.toRealPath().startsWith(root);
    } catch (IOException linkToNothing) {
      return false;
    }
  }

  /** The file or folder that a request names. Hidden ones, such as {@code .git}, are not served. */
  Path resolve(String name) {
    try {
      Path path = root.resolve(name.replace('\\', '/')).normalize();
      if (!holds(path)) {
        throw new InputException(name, OUTSIDE);
      }
      if (path.equals(root) || ("/" + name(path)).contains("/.")) {
        throw new InputException(name, "needs a name in which no part starts with a dot");
      }
      return path;
    } catch (InvalidPathException e) {
      throw new InputException(name, "is not a valid file name here", e);
    }
  }

  /** A run's folder, none of whose files may lead outside. */
  Path run(String name) throws IOException {
    Path run = resolve(name);
    if (!Files.isDirectory(run)) {
      throw new InputException(name, "is not the folder of a run");
    }
    try (Stream<Path> files = Files.walk(run.toRealPath(), 2)) {
      if (files.anyMatch(Files::isSymbolicLink)) {
        throw new InputException(name, "holds a symbolic link, which no run leaves");
      }
    }
    return run;
  }

  /** A path as the page knows it. */
  String name(Path path) {
    return root.relativize(path).toString().replace('\\', '/');
  }

  /** The files, without links, hidden folders and saved batches. */
  List<Path> files() throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(),
        DEEPEST,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean skipped = isHidden(folder) || folder.endsWith(RunFiles.BATCHES);
            return skipped && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !isHidden(file)) {
              found.add(file);
            }
            return found.size() < MOST_FILES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(found);
    return found;
  }

  /** Whether a file stays inside with the others of its stem, which a Shapefile's reader opens. */
  boolean holdsWithSidecars(Path file) {
    if (!holds(file)) {
      return false;
    }
    if (!Files.isRegularFile(file)) {
      return true;
    }
    String stem =
        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "").toLowerCase(Locale.ROOT)
            + ".";
    try (Stream<Path> siblings = Files.list(parent(file))) {
      return siblings
          .filter(
              each -> String.valueOf(each.getFileName()).toLowerCase(Locale.ROOT).startsWith(stem))
          .allMatch(this::holds);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path parent(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
