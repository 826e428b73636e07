package org.airprox.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jars as a user would, on a Spark with two executor processes on loopback. */
class SparkIT {
  private static final long PATIENCE_MINUTES = 8;
  private static final Path ROOT = Path.of(System.getProperty("airprox.root"));
  private static final Path JAR = ROOT.resolve("app/target/airprox.jar");

  /** Compiled here, so that its class is in no jar but its own. */
  private static final String PLUGIN =
      """
      import java.nio.file.*;
      import org.airprox.input.Setting;
      import org.airprox.model.kernel.Entity;
      import org.airprox.plugin.*;

      public class Landings implements Plugin {
        public record Settings(@Setting(help = "Holds the weight of a landing.") Path weight) {}

        public void register(Registry registry) {
          registry.listener("landings", Settings.class, (settings, site) -> {
            try {
              return listener(settings.weight());
            } catch (java.io.IOException e) {
              throw new java.io.UncheckedIOException(e);
            }
          });
        }

        static Listener listener(Path file) throws java.io.IOException {
          double weight = Double.parseDouble(Files.readString(file));
          boolean executor = System.getProperty("sun.java.command").contains("ExecutorBackend");
          Path signs = Path.of(System.getenv("SIGNS"));
          String pid = Long.toString(ProcessHandle.current().pid());
          if (executor) {
            Files.writeString(Files.createTempFile(signs, "assembled-" + pid + "-", ""), file.toString());
          }
          return new Listener() {
            public void ended(Entity aircraft, double time, Totals totals) {
              totals.add("landings", weight);
              // The first executor to get here hangs within its batch, until the test ends it.
              if (executor && signs.resolve("victim").toFile().mkdir()) {
                signs.resolve("victim").resolve(pid).toFile().mkdir();
                while (true) {
                  java.util.concurrent.locks.LockSupport.park();
                }
              }
            }
          };
        }
      }
      """;

  @TempDir Path temp;

  @Test
  void sparkGivesTheLocalResultByteForByteAlsoWhenAnExecutorIsLost() throws Exception {
    writeInputs();
    Path signs = Files.createDirectory(temp.resolve("signs"));
    finish(start("local"), "local");

    Process driver = start("spark", "--spark", "local-cluster[2,1,1024]");
    long victim;
    try {
      victim = awaitVictim(driver, signs.resolve("victim"));
      driver
          .children()
          .filter(child -> child.pid() == victim)
          .findFirst()
          .orElseThrow()
          .destroyForcibly();
      finish(driver, "spark");
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }

    Path result = temp.resolve("spark/result.json");
    assertThat(result).hasSameBinaryContentAs(temp.resolve("local/result.json"));
    assertThat(result).content(StandardCharsets.UTF_8).contains("landings");
    assertThat(temp.resolve("spark/events.geojson"))
        .hasSameBinaryContentAs(temp.resolve("local/events.geojson"));
    assertThat(log("spark")).contains("ExecutorLostFailure");
    assertThat(temp.resolve("spark").toFile().list())
        .containsExactlyInAnyOrder(temp.resolve("local").toFile().list());
    List<Path> assemblies;
    try (Stream<Path> files = Files.list(signs)) {
      assemblies = files.filter(Files::isRegularFile).toList();
    }
    assertThat(assemblies)
        .extracting(file -> Long.parseLong(file.getFileName().toString().split("-")[1]))
        .as("the executors that assembled the scenario, each once")
        .contains(victim)
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates();
    for (Path assembly : assemblies) {
      assertThat(Files.readString(assembly)).doesNotStartWith(temp.resolve("data").toString());
    }
  }

  /**
   * Files are named relatively, through "..", and absolutely; the shapes need a sidecar or SQLite.
   */
  private void writeInputs() throws IOException {
    Path data = Files.createDirectories(temp.resolve("data"));
    Path study = Files.createDirectories(temp.resolve("a study"));
    for (String name : List.of("west.shp", "west.shx", "west.dbf", "west.prj", "east.gpkg")) {
      try (InputStream in = Objects.requireNonNull(SparkIT.class.getResourceAsStream(name))) {
        Files.copy(in, (name.startsWith("west") ? data : study).resolve(name));
      }
    }
    Path weight = Files.writeString(data.resolve("weight.txt"), "0.3");
    Files.writeString(
        study.resolve("scenario.json"),
        """
        {
          "format": 1, "name": "Two lanes", "duration": "1 h",
          "areas": {
            "west": {"file": "../data/west.shp"}, "east": {"file": "east.gpkg"},
            "south": {"point": {"lat": 46.98, "lon": 8.0}},
            "north": {"point": {"lat": 47.02, "lon": 8.0}}
          },
          "layers": {"low": {"from": "300 ft", "to": "400 ft"}},
          "aircraft": {"parcel": {"diameter": "4 m", "height": "1 m", "cruise_speed": "30 m/s"}},
          "traffic": {
            "a": {"mission": "transit", "from": "west", "to": "east",
                  "aircraft": "parcel", "layer": "low", "mean_interval": "2 min"},
            "b": {"mission": "transit", "from": "south", "to": "north",
                  "aircraft": "parcel", "layer": "low", "mean_interval": "2 min"}
          },
          "events": {"near": {"between": ["a", "b"], "horizontal": "50 m", "vertical": "15 m"}},
          "landings": {"weight": "WEIGHT"}
        }
        """
            .replace("WEIGHT", weight.toString().replace('\\', '/')));

    Path classes = temp.resolve("classes");
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.airprox.plugin.Plugin"),
        "Landings");
    Path source = Files.writeString(temp.resolve("Landings.java"), PLUGIN);
    tool("javac", "-proc:none", "-cp", JAR.toString(), "-d", classes.toString(), source.toString());
    tool("jar", "cf", temp.resolve("plugin.jar").toString(), "-C", classes.toString(), ".");

    Path jars = Files.createDirectories(temp.resolve("spark-home/jars"));
    Files.createFile(jars.resolveSibling("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry).toAbsolutePath();
      if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("airprox")) {
        Files.copy(jar, jars.resolve(jar.getFileName()));
      }
    }
    Files.writeString(
        Files.createDirectory(jars.resolveSibling("conf")).resolve("spark-defaults.conf"),
        """
        spark.ui.enabled false
        spark.master.rest.enabled false
        spark.driver.host 127.0.0.1
        spark.driver.bindAddress 127.0.0.1
        spark.executor.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
        """);
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private Process start(String name, String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-jar", JAR.toString(), "run", "a study", "--out", name));
    command.addAll(
        List.of("--plugin plugin.jar --method mc --particles 200 --threads 1".split(" ")));
    command.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(temp.toFile())
            .redirectErrorStream(true)
            .redirectOutput(temp.resolve(name + ".log").toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(key -> key.matches("(SPARK|HADOOP|YARN)_.*"));
    environment.put("SPARK_HOME", temp.resolve("spark-home").toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("SPARK_LOCAL_IP", "127.0.0.1");
    environment.put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    environment.put("SPARK_LOCAL_DIRS", temp.toString());
    environment.put(
        "AIRPROX_SPARK_JAR", ROOT.resolve("ips-spark/target/airprox-spark.jar").toString());
    environment.put("SIGNS", temp.resolve("signs").toString());
    return builder.start();
  }

  private long awaitVictim(Process driver, Path folder) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
    while (System.nanoTime() < end && !driver.waitFor(100, TimeUnit.MILLISECONDS)) {
      String[] pids = folder.toFile().list();
      if (pids != null && pids.length > 0) {
        return Long.parseLong(pids[0]);
      }
    }
    throw new AssertionError("no executor began a batch:\n" + log("spark"));
  }

  private void finish(Process process, String name) throws Exception {
    process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
    assertThat(process.isAlive()).as(log(name)).isFalse();
    assertThat(process.exitValue()).as(log(name)).isZero();
  }

  private String log(String name) throws IOException {
    return Files.readString(temp.resolve(name + ".log"));
  }
}
