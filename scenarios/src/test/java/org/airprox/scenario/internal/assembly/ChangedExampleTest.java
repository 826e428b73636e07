package org.airprox.scenario.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Any change to a scenario gives a model or an InputException. The changes have a fixed seed. */
class ChangedExampleTest {
  private static final int TRIALS = Integer.getInteger("airprox.scenario.trials", 25);
  private static final List<String> NUMBERS =
      List.of("0", "-1", "1", "1e-300", "1e-9", "0.5", "90", "1e4", "1e9", "1e300");
  private static final List<String> OTHERS = List.of("null", "{}", "[]", "\"\"", "true", "x");

  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {
        "nlr-mixed",
        "nlr-loitering",
        "hybridge-box",
        "paris-air-taxi",
        "zurich",
        "cranfield"
      })
  void aChangeGivesAModelOrAMessage(String example) {
    Document document = Document.read(Path.of("examples", example, "scenario.json"));
    Map<String, JsonNode> values = new LinkedHashMap<>();
    gather(document.tree(), "", values);
    List<String> paths = List.copyOf(values.keySet());
    RandomGenerator random = new SplittableRandom(example.hashCode());
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String path = pick(paths, random);
      JsonNode old = values.getOrDefault(path, document.tree());
      String value =
          switch (old.isValueNode() ? random.nextInt(6) : random.nextInt(2)) {
            case 0 -> pick(OTHERS, random);
            case 1 -> String.valueOf(values.get(pick(paths, random)));
            default -> old.asString().replaceFirst("^[-+.\\de]+", pick(NUMBERS, random));
          };
      Throwable thrown = catchThrowable(() -> Assembly.of(document.with(path, value)));
      if (thrown != null) {
        assertThat(thrown).as(path + "=" + value).isInstanceOf(InputException.class);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, TRIALS - 1);
  }

  private static String pick(List<String> among, RandomGenerator random) {
    return among.get(random.nextInt(among.size()));
  }

  private static void gather(JsonNode node, String path, Map<String, JsonNode> values) {
    if (!path.isEmpty()) {
      values.put(path, node);
    }
    node.properties()
        .forEach(
            each ->
                gather(
                    each.getValue(), (path.isEmpty() ? "" : path + ".") + each.getKey(), values));
    for (int i = 0; node.isArray() && i < Math.min(2, node.size()); i++) {
      gather(node.path(i), path + "[" + i + "]", values);
    }
  }
}
