package org.airprox.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuideTest {
  private static final Path ROOT = Path.of(System.getProperty("airprox.root"));

  @Test
  void theGuideShowsEveryFileOfTheTutorialAsItIs() throws IOException {
    String guide = Files.readString(ROOT.resolve("docs/plugins.md"));
    Map<String, String> shown = new TreeMap<>();
    for (MatchResult block :
        Pattern.compile("`(pom\\.xml|src/[^`]+)`:\\R\\R```\\w*\\R(.*?)```", Pattern.DOTALL)
            .matcher(guide)
            .results()
            .toList()) {
      shown.put(block.group(1), block.group(2));
    }
    Path tutorial = ROOT.resolve("tutorial");
    Map<String, String> files =
        new TreeMap<>(Map.of("pom.xml", Files.readString(tutorial.resolve("pom.xml"))));
    try (Stream<Path> sources = Files.walk(tutorial.resolve("src"))) {
      for (Path file : sources.filter(Files::isRegularFile).toList()) {
        files.put(tutorial.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    assertThat(shown).isEqualTo(files);
    assertThat(files.get("src/main/java/com/example/BatteryPlugin.java").lines())
        .hasSizeLessThan(80);
  }
}
