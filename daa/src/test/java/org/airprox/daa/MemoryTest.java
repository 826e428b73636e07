package org.airprox.daa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryTest {
  private final DetectAndAvoid logic = Scenes.remembering(DaaConfig.builtIn("do365b")).logic();

  private static Encounter hovering(double time, boolean close) {
    return new Encounter(
        time,
        new AircraftState(0, 0, 0, 300, 0, 0, 0),
        List.of(new AircraftState(1, close ? 100 : 9000, 0, 300, 0, 0, 0)),
        0,
        0);
  }

  /**
   * In the script, x is a second inside the volume, . a second outside and _ a second with no call.
   */
  @ParameterizedTest
  @CsvSource({
    "x,3",
    ".x....,000000",
    ".xx......,003333000",
    ".x.x,0003",
    "xx_____.,330",
    "._____x,03"
  })
  void alertsFollowTwoOfFourAndPersistForFourSeconds(String script, String expected) {
    AvoidanceLogic.Memory memory = Scenes.BLANK;
    StringBuilder levels = new StringBuilder();
    for (int t = 0; t < script.length(); t++) {
      if (script.charAt(t) != '_') {
        Guidance guidance = logic.advise(hovering(t, script.charAt(t) == 'x'), memory);
        memory = guidance.memory();
        levels.append(guidance.alertLevel());
      }
    }
    assertThat(levels).hasToString(expected);
  }

  @Test
  void answersDoNotDependOnWhatWasReadOrBranchedEarlier() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20; i++) {
      Encounter e = Scenes.random(random);
      AvoidanceLogic.Memory busy = Scenes.BLANK;
      AvoidanceLogic.Memory quiet = Scenes.BLANK;
      for (int step = 0; step < 10; step++, e = Scenes.next(e, random)) {
        busy = logic.advise(e, busy).memory();
        logic.advise(Scenes.next(e, random), busy).direction();
        quiet = logic.advise(e, quiet).memory();
      }
      Scenes.assertSame(logic.advise(e, busy), logic.advise(e, quiet), List.of(Dimension.values()));
    }
  }

  @Test
  void firstCallGivesTheStatelessAnswer() {
    DetectAndAvoid stateless = DaaConfig.builtIn("do365b").logic();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100; i++) {
      Encounter e = Scenes.random(random);
      Scenes.assertSame(
          logic.advise(e, Scenes.BLANK),
          stateless.advise(e, Scenes.BLANK),
          List.of(Dimension.values()));
    }
  }
}
