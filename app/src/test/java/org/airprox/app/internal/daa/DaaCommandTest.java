package org.airprox.app.internal.daa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.airprox.daa.DaaConfig;
import org.airprox.input.internal.json.JsonText;
import org.airprox.validation.internal.daa.DaaCase;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class DaaCommandTest {
  @TempDir Path folder;
  private final StringWriter errors = new StringWriter();

  private List<String> run(Object... arguments) {
    StringWriter out = new StringWriter();
    int status =
        new CommandLine(new DaaCommand())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(errors))
            .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    assertThat(status).as("%s", errors).isZero();
    return out.toString().lines().toList();
  }

  private static Path shared(String name) {
    Path file = Path.of(System.getProperty("airprox.root"), "..", "shared", "daidalus", name);
    if ("true".equals(System.getenv("CI"))) {
      assertThat(file).exists();
    }
    assumeTrue(Files.exists(file), "NASA's sample " + name + " is not at hand");
    return file;
  }

  private static boolean agrees(JsonNode a, JsonNode b) {
    if (a.isNumber() && b.isNumber()) {
      return Math.abs(a.asDouble() - b.asDouble()) <= 1e-3;
    }
    if (a.isArray() && b.isArray()) {
      return a.size() == b.size()
          && IntStream.range(0, a.size()).allMatch(i -> agrees(a.get(i), b.get(i)));
    }
    if (a.isObject() && b.isObject()) {
      return a.size() == b.size()
          && a.propertyNames().stream().allMatch(key -> agrees(a.get(key), b.path(key)));
    }
    return a.equals(b);
  }

  @ParameterizedTest
  @ValueSource(strings = {"enroute", "airtaxi", "do365b"})
  void givesEveryAnswerOfTheReferenceCases(String config) throws IOException {
    List<JsonNode> cases =
        DaaCase.reference().stream()
            .filter(one -> one.config().equals(config))
            .map(DaaCase::line)
            .toList();
    Path file =
        Files.write(folder.resolve("cases.jsonl"), cases.stream().map(JsonNode::toString).toList());
    List<String> answers = run("--config", config, "--cases", file);
    assertThat(answers).hasSize(500);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      ObjectNode expected = ((ObjectNode) cases.get(i)).remove(List.of("config", "own", "traffic"));
      if (!agrees(JsonText.parse(answers.get(i), "answer").tree(), expected)) {
        differences.add(answers.get(i) + "\nexpected\n" + expected);
      }
    }
    assertThat(differences).isEmpty();
    assertThat(errors.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"nasa/DO_365B_no_SUM.conf,2", "do365b.conf,3"})
  void givesNasasAlertsForItsHeadOnEncounter(String config, int column) throws IOException {
    List<String> expected = Files.readAllLines(shared("nasa/H1_alerts.csv"));
    List<String> actual = run("--config", shared(config), shared("nasa/H1.daa"));
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 1; i < expected.size(); i++) {
      String[] want = expected.get(i).split(",", -1);
      String[] got = actual.get(i).split(",", -1);
      assertThat(got).startsWith(want[0], want[1], want[column]);
      assertThat(got[3].isEmpty() ? -1 : Double.parseDouble(got[3]))
          .isCloseTo(want[4].isEmpty() ? -1 : Double.parseDouble(want[4]), within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nasa/C1_0_120.daa", "nasa/H0_0_120.xyz"})
  void versionOneFileWithZonesEqualsTheBuiltIn(String encounter) throws IOException {
    DaaConfig config =
        DaaConfig.read(shared("nasa/WC_SC_228_nom_b.txt"))
            .withHorizontalZone(1500)
            .withVerticalZone(75);
    Path file = Files.writeString(folder.resolve("zones.conf"), config.toString());
    assertThat(run("--json", "--config", file, shared(encounter)))
        .hasSize(121)
        .isEqualTo(run("--json", "--config", "enroute", shared(encounter)));
  }
}
