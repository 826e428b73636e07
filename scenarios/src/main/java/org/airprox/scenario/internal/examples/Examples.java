package org.airprox.scenario.internal.examples;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.airprox.input.InputException;
import org.airprox.input.internal.FileFailure;
import org.airprox.input.internal.TextFile;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;

/**
 * The shipped examples. Each is a folder with a {@code scenario.json} and the data that it reads.
 */
public final class Examples {
  /** The name of each example's scenario file. */
  public static final String SCENARIO = "scenario.json";

  private static final String FOLDER = "org/airprox/examples";

  private Examples() {}

  /** By name, each example's files by their path within it. */
  public static SortedMap<String, SortedMap<String, byte[]>> all() {
    try {
      Path home =
          Path.of(Examples.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return read(home.resolve(FOLDER));
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return read(jar.getPath(FOLDER));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the shipped examples cannot be read", e);
    }
  }

  private static SortedMap<String, SortedMap<String, byte[]>> read(Path folder) throws IOException {
    SortedMap<String, SortedMap<String, byte[]>> examples = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path inside = folder.relativize(file);
        if (inside.getNameCount() > 1) {
          examples
              .computeIfAbsent(inside.getName(0).toString(), any -> new TreeMap<>())
              .put(
                  inside.subpath(1, inside.getNameCount()).toString().replace('\\', '/'),
                  Files.readAllBytes(file));
        }
      }
    }
    examples.values().removeIf(files -> !files.containsKey(SCENARIO));
    return examples;
  }

  /** One example's files. */
  public static SortedMap<String, byte[]> files(String name) {
    SortedMap<String, SortedMap<String, byte[]>> all = all();
    SortedMap<String, byte[]> files = all.get(name);
    if (files == null) {
      throw new InputException(
          name, "there is no such example; choose from " + String.join(", ", all.keySet()));
    }
    return files;
  }

  /** The scenario of an example that reads no other file. */
  public static Document document(String name) {
    return document(name, files(name));
  }

  /** The scenario among an example's files. */
  public static Document document(String name, Map<String, byte[]> files) {
    return Document.of(
        TextFile.decode(Objects.requireNonNull(files.get(SCENARIO))), Path.of(""), name);
  }

  /** Copies an example into a folder, and refuses to overwrite anything. Returns its scenario. */
  public static Path copy(String name, Path folder) {
    return copy(name, folder, Map.of());
  }

  /**
   * As {@link #copy(String, Path)}. If any file cannot be written, all that was made is removed.
   *
   * @param extras more files, each written unless one of its name is there
   */
  public static Path copy(String name, Path folder, Map<String, byte[]> extras) {
    Map<String, byte[]> files = new LinkedHashMap<>(files(name));
    for (String file : files.keySet()) {
      if (isTaken(folder.resolve(file))) {
        throw new InputException(
            folder.resolve(file).toString(), "exists already; name another folder");
      }
    }
    extras.forEach(
        (file, bytes) -> {
          if (!isTaken(folder.resolve(file))) {
            files.put(file, bytes);
          }
        });
    Deque<Path> made = new ArrayDeque<>();
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path to = folder.resolve(file.getKey()).toAbsolutePath();
        makeFolder(to.getParent(), made);
        made.push(Files.createFile(to));
        Files.write(to, file.getValue());
      }
    } catch (IOException e) {
      throw new InputException(
          folder.toString(),
          "cannot be written to (" + FileFailure.reason(e) + "); " + remove(made),
          e);
    }
    return folder.resolve(SCENARIO);
  }

  private static boolean isTaken(Path file) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }

  private static void makeFolder(@Nullable Path folder, Deque<Path> made) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      makeFolder(folder.getParent(), made);
      // A name such as ".." exists as soon as its parent does.
      if (!Files.isDirectory(folder)) {
        made.push(Files.createDirectory(folder));
      }
    }
  }

  /** Removes the newest first, and says how that went. */
  private static String remove(Deque<Path> made) {
    List<String> left = new ArrayList<>();
    for (Path each : made) {
      try {
        Files.deleteIfExists(each);
      } catch (IOException e) {
        left.add(each.toString());
      }
    }
    return left.isEmpty()
        ? "nothing was left behind"
        : "these could not be removed: " + String.join(", ", left);
  }
}
