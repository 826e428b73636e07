package org.airprox.app.internal.cluster;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;
import org.airprox.ips.internal.batch.Cluster;

/**
 * The user's Spark and our module for it. They get class loaders of their own, because Spark brings
 * other versions of Jackson's annotations, SLF4J, Jetty and JTS.
 *
 * @param loader sees the module, Spark and {@link Cluster}, and nothing else of ours
 * @param settings from {@code spark-defaults.conf}
 */
public record SparkInstallation(ClassLoader loader, Map<String, String> settings) {
  static final String OPTION = "--spark";

  /** Takes the Spark that started this process, or else the one in {@code SPARK_HOME}. */
  public static SparkInstallation find() {
    return find(System.getenv());
  }

  static SparkInstallation find(Map<String, String> environment) {
    try {
      String submitted = System.getProperty("airprox.spark.jar");
      if (submitted != null) {
        return of(Path.of(submitted), ClassLoader.getSystemClassLoader(), Map.of());
      }
      String home = environment.getOrDefault("SPARK_HOME", "");
      if (home.isBlank()) {
        throw new InputException(
            OPTION, "needs Apache Spark 4. Install it, and point SPARK_HOME at its folder");
      }
      Path conf = Path.of(environment.getOrDefault("SPARK_CONF_DIR", home + "/conf"));
      List<URL> classPath = new ArrayList<>(List.of(conf.toUri().toURL()));
      for (Path jar : jars(Path.of(home))) {
        classPath.add(jar.toUri().toURL());
      }
      for (String name : List.of("HADOOP_CONF_DIR", "YARN_CONF_DIR")) {
        String folder = environment.get(name);
        if (folder != null) {
          classPath.add(Path.of(folder).toUri().toURL());
        }
      }
      String named = environment.get("AIRPROX_SPARK_JAR");
      return of(
          named == null ? ownCode().resolveSibling("airprox-spark.jar") : Path.of(named),
          new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()),
          settings(conf.resolve("spark-defaults.conf")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The runnable jar. */
  static Path ownCode() {
    try {
      return Path.of(
          SparkInstallation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where airprox.jar is", e);
    }
  }

  Cluster cluster() {
    return ServiceLoader.load(Cluster.class, loader)
        .findFirst()
        .orElseThrow(() -> new InputException(OPTION, "airprox-spark.jar is damaged"));
  }

  private static SparkInstallation of(Path module, ClassLoader spark, Map<String, String> settings)
      throws IOException {
    if (!Files.isRegularFile(module)) {
      throw new InputException(
          OPTION,
          module
              + " is missing. Put it there from Airprox's zip, or point AIRPROX_SPARK_JAR at it");
    }
    ClassLoader both =
        new ClassLoader(spark) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!name.startsWith(Cluster.class.getName())) {
              throw new ClassNotFoundException(name);
            }
            return Cluster.class.getClassLoader().loadClass(name);
          }
        };
    return new SparkInstallation(
        new URLClassLoader(new URL[] {module.toUri().toURL()}, both), settings);
  }

  private static List<Path> jars(Path home) throws IOException {
    List<Path> jars = List.of();
    if (Files.isDirectory(home.resolve("jars"))) {
      try (Stream<Path> files = Files.list(home.resolve("jars"))) {
        jars = files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
      }
    }
    String core =
        jars.stream()
            .map(jar -> String.valueOf(jar.getFileName()))
            .filter(name -> name.startsWith("spark-core_"))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "SPARK_HOME", home + " is not a Spark folder: it has no jars/spark-core"));
    if (!core.startsWith("spark-core_2.13-4.")) {
      throw new InputException("SPARK_HOME", home + " holds " + core + ", but Spark 4 is needed");
    }
    return jars;
  }

  private static Map<String, String> settings(Path file) throws IOException {
    Properties read = new Properties();
    if (Files.isRegularFile(file)) {
      read.load(new StringReader(TextFile.read(file)));
    }
    Map<String, String> settings = new TreeMap<>();
    read.forEach((key, value) -> settings.put(key.toString(), value.toString().strip()));
    return settings;
  }
}
