package org.airprox.scenario.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Law;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class BinderTest {
  private enum Mission {
    TRANSIT,
    AIR_TAXI
  }

  private record Point(@Setting(help = "North.", range = Range.LATITUDE) double lat) {}

  private record Logic(@Setting(help = "Its name.") String config) {
    Logic {
      if (config.isEmpty()) {
        throw new IllegalArgumentException("name a configuration");
      }
    }

    static Logic fromText(String text) {
      return new Logic(text);
    }
  }

  @Block("A battery fault.")
  private record Battery(
      @Setting(help = "How often.", unit = Dimension.RATE, range = Range.NOT_NEGATIVE)
          double rate) {}

  private record Traffic(
      @Setting(help = "What it does.", otherwise = "transit") Mission mission,
      Extras extras,
      @Setting(help = "How fast.", unit = Dimension.SPEED, range = Range.POSITIVE) Law cruiseSpeed,
      @Setting(help = "Avoidance.") @Nullable Logic daa,
      @Setting(help = "Waypoints.", otherwise = "[]") List<Point> line) {}

  private record Root(
      @Setting(help = "Flights.") Map<String, Traffic> traffic,
      @Setting(help = "A filter.", otherwise = "{}") Map<String, String> where,
      @Setting(help = "How many.", range = Range.POSITIVE, otherwise = "1e3") int particles,
      @Setting(help = "Return too.", otherwise = "false") boolean bothWays,
      @Setting(help = "Data.") @Nullable Path file) {}

  private static final Map<Class<? extends Record>, Map<String, Class<? extends Record>>> PLUGINS =
      Map.of(Traffic.class, Map.of("battery", Battery.class));
  private static final String TEXT =
      """
      {"$schema": "schema.json", "where": {"code": 91471},
        "traffic": {
          "z": {"cruise_speed": "36 km/h", "daa": "enroute", "battery": {"rate": "36 per h"}},
          "a": {"mission": "air_taxi", "cruise_speed": {"normal": {"mean": "20 m/s", "sd": "9 m/s"}},
                "line": [{"lat": 1}, {"lat": 2}]}}}
      """;
  private static final Document FILE = Document.of(TEXT, Path.of("."), "f.json");

  private static Root bind(Document document) {
    return new Binder(document, PLUGINS).bind(Root.class);
  }

  @Test
  void bindsEveryKindOfSetting() {
    Binder binder = new Binder(FILE, PLUGINS);
    Root root = binder.bind(Root.class);
    assertThat(root.traffic().keySet()).containsExactly("z", "a");
    Traffic z = root.traffic().get("z");
    assertThat(z.cruiseSpeed()).isEqualTo(new Law.Fixed(10));
    assertThat(z.daa()).isEqualTo(new Logic("enroute"));
    assertThat(z.extras().get(Battery.class)).isEqualTo(new Battery(0.01));
    assertThat(root.traffic().get("a"))
        .isEqualTo(
            new Traffic(
                Mission.AIR_TAXI,
                Extras.NONE,
                new Law.Normal(20, 9, 0.2),
                null,
                List.of(new Point(1), new Point(2))));
    assertThat(root.where()).containsEntry("code", "91471");
    assertThat(root.particles()).isEqualTo(1000);
    assertThat(binder.defaultsTaken())
        .containsEntry("traffic.z.mission", "transit")
        .doesNotContainKey("traffic.a.mission");
  }

  @Test
  void setChangesCreatesAndRemovesInACopy() {
    Root root =
        bind(
            FILE.with("traffic.z.daa", "null")
                .with("traffic.a.daa.config", "do365b")
                .with("traffic.a.line[1].lat", "5")
                .with("traffic.a.line.0", "null")
                .with("traffic.z.cruise_speed", "{\"exponential\": \"3 m/s\"}"));
    assertThat(root.traffic().get("z").daa()).isNull();
    assertThat(root.traffic().get("z").cruiseSpeed()).isEqualTo(new Law.Exponential(3));
    assertThat(root.traffic().get("a").daa()).isEqualTo(new Logic("do365b"));
    assertThat(root.traffic().get("a").line()).containsExactly(new Point(5));
    assertThat(bind(FILE).traffic().get("z").daa()).isNotNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "cruise_speed": "36 | "cruse_speed": "36 | :3: traffic.z.cruse_speed: unknown key "cruse_speed". Did you mean "cruise_speed"?
          "36 km/h"  | 36        | :3: traffic.z.cruise_speed: 36 needs a unit
          36 per h   | -1 /h     | :3: traffic.z.battery.rate: must not be negative
          "lat": 2   | "lat": 91 | :5: traffic.a.line[1].lat: a latitude must be between -90 and 90
          {"lat": 2} | {}        | :5: traffic.a.line[1]: the key "lat" is missing
          air_taxi   | airtaxi   | :4: traffic.a.mission: unknown choice "airtaxi". Did you mean "air_taxi"?
          "enroute"  | ""        | :3: traffic.z.daa: name a configuration
          "battery"  | "batery"  | :3: traffic.z.batery: unknown key "batery". Did you mean "battery"?
          "36 km/h"  | {"uniform": ["2 kt", "1 kt"]} | :3: traffic.z.cruise_speed.uniform: the lower bound comes first
          "$schema"  | "file"    | :1: file: no such file: schema.json
          """)
  void namesThePlaceAndTheCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> bind(Document.of(TEXT.replace(right, wrong), Path.of("."), "f.json")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f.json" + message);
  }

  @ParameterizedTest
  @CsvSource({
    "particles, 1.5, expected a whole number",
    "particles, 3000000000, too large",
    "traffic.a.da, null, Did you mean \"daa\"",
    "traffic.b, null, there is no \"b\"",
    "traffic.b.daa, null, there is no traffic.b",
    "trafic.a.daa, x, Did you mean \"traffic\"",
    "traffic.a.line.7.lat, 1, is a list of 2",
    "traffic.z.cruise_speed.mean, 1, set it as a whole"
  })
  void blamesTheOptionForItsOwnMistakes(String path, String value, String cause) {
    assertThatThrownBy(() -> bind(FILE.with(path, value)))
        .hasMessageStartingWith("--set " + path + "=" + value)
        .hasMessageContaining(cause);
  }

  @Test
  void findsFilesBesideAScenarioSavedOnWindows(@TempDir Path folder) throws IOException {
    Path data = Files.createFile(Files.createDirectory(folder.resolve("gis")).resolve("a.kml"));
    Path file = folder.resolve("s.json");
    Files.writeString(
        file, "{\"traffic\": {},\r\n\"file\": \"gis\\\\a.kml\"}", StandardCharsets.UTF_16);
    Binder binder = new Binder(Document.read(file), Map.of());
    assertThat(binder.bind(Root.class).file()).isEqualTo(data);
    assertThat(binder.files()).containsExactly(data);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          traffic.z.cruise_speed | 12,5 KT                       | true
          traffic.z.cruise_speed | {"uniform": ["1 kt", "2 kt"]} | true
          traffic.z.daa          | {"config": "x"}               | true
          traffic.z.cruise_speed | 12                            | false
          traffic.z.cruise_speed | 12 m                          | false
          traffic.z.cruise_speed | null                          | false
          traffic.z.battery.rat  | 1 /h                          | false
          traffic.z.mission      | hover                         | false
          traffic.a.line.0.lat   | 91                            | false
          particles              | 0                             | false
          """)
  void anIndependentValidatorReadsTheSchemaAsTheBinderDoes(
      String path, String value, boolean valid) {
    Document document = FILE.with(path, value);
    JsonNode schema = Schema.of(Root.class, PLUGINS);
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(document.tree())
                .isEmpty())
        .isEqualTo(valid);
    assertThat(binds(() -> document)).isEqualTo(valid);
  }

  @Provide
  Arbitrary<String> paths() {
    return Arbitraries.of(
            "", "traffic.z.", "traffic.a.", "traffic.a.cruise_speed.", "traffic.a.line.")
        .flatMap(
            start ->
                Arbitraries.of(
                        "traffic",
                        "where",
                        "particles",
                        "both_ways",
                        "file",
                        "mission",
                        "cruise_speed",
                        "daa",
                        "line",
                        "battery",
                        "normal",
                        "uniform",
                        "0",
                        "2",
                        "lat",
                        "mean",
                        "rate",
                        "",
                        "[1]")
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(2)
                    .map(steps -> start + String.join(".", steps)));
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.oneOf(
        Arbitraries.strings(),
        Arbitraries.of(
            "null", "[]", "{}", "[null]", "{\"a\":null}", "true", "-1", "1e300", "3 kt"));
  }

  @Property(seed = "4", tries = 3000)
  void anyChangeGivesSettingsOrAMessage(
      @ForAll("paths") String path, @ForAll("values") String value) {
    binds(() -> FILE.with(path, value));
  }

  private static boolean binds(Supplier<Document> document) {
    try {
      assertThat(bind(document.get()).particles()).isPositive();
      return true;
    } catch (InputException e) {
      assertThat(e.place()).containsAnyOf("f.json", "--set");
      return false;
    }
  }
}
