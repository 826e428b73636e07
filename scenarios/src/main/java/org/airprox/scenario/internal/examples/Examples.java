package org.airprox.scenario.internal.examples;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;
import org.airprox.scenario.internal.settings.Document;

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
    SortedMap<String, byte[]> files = files(name);
    for (String file : files.keySet()) {
      if (Files.exists(folder.resolve(file))) {
        throw new InputException(
            folder.resolve(file).toString(), "exists already; name another folder");
      }
    }
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path to = folder.resolve(file.getKey()).toAbsolutePath();
        Files.createDirectories(to.getParent());
        Files.write(to, file.getValue());
      }
    } catch (IOException e) {
      throw new InputException(folder.toString(), "cannot be written to (" + e + ")", e);
    }
    return folder.resolve(SCENARIO);
  }
}
