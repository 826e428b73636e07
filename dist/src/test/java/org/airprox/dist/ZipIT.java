package org.airprox.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Looks into the zip that users get. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ZipIT {
  /** By how a pom may name a licence, words that its full text has and a mere mention has not. */
  private static final Map<String, String> MARKS =
      Map.of(
          "Apache", "END OF TERMS AND CONDITIONS",
          "\\bMIT\\b", "free of charge",
          "BSD|Eclipse Distribution", "Redistributions in binary form",
          "Eclipse Public", "Commercial Contributor",
          "Classpath", "EXCEPTION TO THE GPL",
          "EPSG", "Distribution for profit is forbidden");

  private final FileSystem zip;
  private final Path home;

  ZipIT() throws IOException {
    Path file = Path.of(System.getProperty("airprox.zip"));
    zip = FileSystems.newFileSystem(file);
    home = zip.getPath(file.getFileName().toString().replace(".zip", ""));
  }

  @AfterAll
  void close() throws IOException {
    zip.close();
  }

  @Test
  void everyBundledLibraryHasTheTextOfEachLicenceThatItDeclares() throws IOException {
    Path terms = home.resolve("third-party");
    List<String> entries =
        Stream.of(Files.readString(terms.resolve("THIRD-PARTY.txt")).split("\\R\\R"))
            .filter(entry -> entry.matches("(?s)[\\w.-]+:[\\w.-]+:.*"))
            .toList();
    assertThat(entries).anyMatch(entry -> entry.contains(":jts-core:"));
    for (String entry : entries) {
      Path folder = terms.resolve(entry.split(":")[1]);
      List<String> marks =
          MARKS.entrySet().stream()
              .filter(mark -> Pattern.compile(mark.getKey()).matcher(entry).find())
              .map(Map.Entry::getValue)
              .toList();
      assertThat(marks).as("a known licence for%n%s", entry).isNotEmpty();
      assertThat(textIn(folder))
          .as("add the terms to app/src/terms/missing.xml:%n%s", entry)
          .contains(marks)
          .doesNotContain("${");
    }
  }

  @Test
  void noTermsAreWrittenForALibraryThatIsGone() throws IOException {
    String listed = Files.readString(home.resolve("third-party/THIRD-PARTY.txt"));
    assertThat(
            Pattern.compile("library=\"([\\w.-]+)\"")
                .matcher(Files.readString(Path.of("../app/src/terms/missing.xml")))
                .results()
                .map(match -> match.group(1)))
        .contains("aircompressor")
        .filteredOn(library -> !library.equals("zrender")) // It lies within echarts.
        .allSatisfy(library -> assertThat(listed).contains(":" + library + ":"));
  }

  @Test
  void theSourceOfJmhGoesWithIt() throws IOException {
    Path sources =
        files(home.resolve("third-party/jmh-core")).stream()
            .filter(ZipIT::isJar)
            .findFirst()
            .orElseThrow();
    try (FileSystem source = FileSystems.newFileSystem(sources)) {
      assertThat(Files.exists(source.getPath("org/openjdk/jmh/runner/Runner.java"))).isTrue();
    }
  }

  @Test
  void theRunnableJarHasTheSameTermsAndNoSpark() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(home.resolve("airprox.jar"))) {
      assertThat(textIn(jar.getPath("META-INF/third-party")))
          .isEqualTo(textIn(home.resolve("third-party")));
      assertThat(Stream.of("LICENSE", "org/apache/spark", "scala", "org/airprox/spark"))
          .noneMatch(name -> Files.exists(jar.getPath(name)));
    }
  }

  @Test
  void theSparkJarLiesBesideItAndHoldsOnlyOurCode() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(home.resolve("airprox-spark.jar"))) {
      assertThat(files(jar.getPath("/")).stream().map(Path::toString))
          .contains("/org/airprox/spark/internal/Submit.class")
          .allMatch(name -> name.matches("/(META-INF|org/airprox/spark)/.*"));
    }
  }

  @Test
  void eachLauncherHasTheLineEndsOfItsSystem() throws IOException {
    assertThat(Files.readString(home.resolve("airprox"))).startsWith("#!").doesNotContain("\r");
    assertThat(Files.readString(home.resolve("airprox.cmd")))
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  private static boolean isJar(Path file) {
    return file.toString().endsWith(".jar");
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String textIn(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : files(folder)) {
      if (!isJar(file)) {
        text.append(Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return text.toString().replaceAll("\\s+", " ");
  }
}
