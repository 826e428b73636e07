package org.airprox.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class MainTest {
  @Command(name = "fail")
  static final class Fail implements Callable<Integer> {
    @Option(names = "--with")
    String with = "";

    @Option(names = "--seed")
    long seed;

    @Override
    public Integer call() throws IOException {
      switch (with) {
        case "input" -> throw new CompletionException(new InputException("f.json:3", "too low"));
        case "memory" -> throw new OutOfMemoryError();
        case "disk" -> throw new AccessDeniedException("out/result.json");
        default -> throw new IllegalStateException("unforeseen");
      }
    }
  }

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String line) {
    return Main.run(
        Main.commandLine().addSubcommand(new Fail()),
        line.split(" "),
        new PrintWriter(out),
        new PrintWriter(err));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fial               | 2 | unknown command "fial". Did you mean "fail"?
          fail --sede=1      | 2 | unknown option "--sede". Did you mean "--seed"?
          fail --seed x      | 2 | 'x' is not a whole number
          fail m/s           | 2 | needs quotes
          fail --with input  | 2 | airprox: f.json:3: too low
          fail --with memory | 1 | JAVA_OPTS=-Xmx
          fail --with disk   | 1 | out/result.json: permission denied
          """)
  void foreseenFailuresGiveOneMessage(String line, int status, String message) {
    assertThat(run(line)).isEqualTo(status);
    assertThat(err.toString()).contains(message).doesNotContain("Exception", "\tat ");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aDefectKeepsItsTrace() {
    assertThat(run("fail")).isEqualTo(1);
    assertThat(err.toString()).contains("unforeseen", "\tat ");
  }

  @Test
  void commandsInheritHelpAndVersion() {
    assertThat(run("fail --version")).isZero();
    assertThat(out.toString()).matches("airprox \\d+\\.\\d+.*\\R");
    assertThat(run("fail --help")).isZero();
    assertThat(out.toString()).contains("--seed");
  }
}
