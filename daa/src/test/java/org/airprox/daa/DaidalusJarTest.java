package org.airprox.daa;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaidalusJarTest {
  private static Path jar() {
    String path = System.getenv("DAIDALUS_JAR");
    boolean given = path != null && !path.isBlank();
    if (!given) {
      System.err.println("Skipped a test of the DAIDALUS adapter: DAIDALUS_JAR is not set.");
    }
    assumeTrue(given, "DAIDALUS_JAR is not set");
    return Path.of(path);
  }

  @ParameterizedTest
  @CsvSource({
    "enroute,ca_bands,false",
    "airtaxi,vertical_accel,0 G",
    "airtaxi,turn_rate,0 deg/s",
    "loiter,max_alt,8000 ft",
    "do365b,bands_add_time_to_maneuver,true",
    "do365b,min_horizontal_recovery,0 m",
    "enroute,above_relative_alt,1000 ft",
    "enroute,alert_1_region,FAR",
    "small_drone,det_2_WCV_DTHR,900 m"
  })
  void agreesWithOurLogicInWind(String name, String key, String value) {
    DaaConfig config = DaaConfig.builtIn(name).with(key, value);
    DetectAndAvoid nasa = config.daidalus(jar());
    DetectAndAvoid own = config.logic();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 30; i++) {
      Encounter calm = Scenes.random(random);
      Encounter e = new Encounter(0, calm.own(), calm.traffic(), 4, -7);
      Scenes.assertSame(
          own.advise(e, Scenes.BLANK), nasa.advise(e, Scenes.BLANK), List.of(Dimension.values()));
    }
  }

  @Test
  void clonesOnManyThreadsAnswerAsAnUnbranchedRunDoes() {
    DaaConfig config = Scenes.remembering(DaaConfig.builtIn("do365b"));
    DetectAndAvoid nasa = config.daidalus(jar());
    DetectAndAvoid unbranched = config.daidalus(jar());
    DetectAndAvoid own = config.logic();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 10; i++) {
      List<Encounter> trunk =
          Stream.iterate(Scenes.random(random), e -> Scenes.next(e, random)).limit(8).toList();
      AvoidanceLogic.Memory fork = follow(nasa, trunk, Scenes.BLANK).memory();
      List<List<Encounter>> branches =
          Stream.generate(
                  () ->
                      Stream.iterate(trunk.get(7), e -> Scenes.next(e, random))
                          .skip(1)
                          .limit(4)
                          .toList())
              .limit(3)
              .toList();
      branches.parallelStream()
          .forEach(
              branch -> {
                List<Encounter> whole = Stream.concat(trunk.stream(), branch.stream()).toList();
                Guidance clone = follow(nasa, branch, fork);
                Scenes.assertSame(
                    clone, follow(unbranched, whole, Scenes.BLANK), List.of(Dimension.DIRECTION));
                Scenes.assertSame(clone, follow(own, whole, Scenes.BLANK), List.of());
              });
    }
  }

  @Test
  void namesAMissingOrWrongJar(@TempDir Path folder) throws IOException {
    DaaConfig config = DaaConfig.builtIn("enroute");
    Path file = folder.resolve("other.jar");
    assertThatThrownBy(() -> config.daidalus(file))
        .isInstanceOf(InputException.class)
        .hasMessage(file + ": no such file");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("readme.txt"));
    }
    assertThatThrownBy(() -> config.daidalus(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not a DAIDALUS jar");
  }

  private static Guidance follow(
      DetectAndAvoid logic, List<Encounter> calls, AvoidanceLogic.Memory from) {
    Guidance last = logic.advise(calls.get(0), from);
    for (Encounter call : calls.subList(1, calls.size())) {
      last = logic.advise(call, last.memory());
    }
    return last;
  }
}
