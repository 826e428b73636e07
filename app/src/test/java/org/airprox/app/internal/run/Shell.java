package org.airprox.app.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.airprox.app.Main;
import org.airprox.scenario.internal.result.Json;
import org.junit.jupiter.api.Assumptions;
import tools.jackson.databind.JsonNode;

/** Runs the command line, in this JVM or in one of its own. */
record Shell(int status, String out, String err) {
  static Shell run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Stream.of(args).map(Object::toString).toArray(String[]::new),
            new PrintWriter(out, true),
            new PrintWriter(err, true));
    return new Shell(status, out.toString(), err.toString());
  }

  static Process start(Path log, List<String> jvmOptions, Object... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    Stream.of(args).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  static JsonNode json(Path file) throws IOException {
    return Json.MAPPER.readTree(Files.readString(file));
  }

  /** A file of the shared material, which only CI is sure to have. */
  static Path shared(String name) {
    Path file = Path.of(System.getProperty("airprox.root"), "..", "shared", name);
    if ("true".equals(System.getenv("CI"))) {
      assertThat(file).exists();
    }
    Assumptions.assumeTrue(Files.exists(file), "the shared material is missing");
    return file;
  }
}
