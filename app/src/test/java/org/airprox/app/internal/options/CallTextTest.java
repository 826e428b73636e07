package org.airprox.app.internal.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.airprox.app.internal.capacity.CapacityCommand;
import org.airprox.app.internal.sweep.SweepCommand;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CallTextTest {
  private static String repeat(Object command, String arguments) {
    CommandLine line = new CommandLine(command);
    line.parseArgs(arguments.split("\\|"));
    return CallText.toRepeat(line.getCommandSpec());
  }

  @Test
  void quotesWhatAShellWouldChange() {
    assertThat(CallText.of(List.of("run", "l'été.json", "--set", "a.*=5 s", "", "--seed=2")))
        .isEqualTo("airprox run 'l'\\''été.json' --set 'a.*=5 s' '' --seed=2");
  }

  @Test
  void aStudyIsRepeatedWithoutItsFolderAndThreads() {
    assertThat(
            repeat(
                new SweepCommand(),
                "--out=old|--vary|a=1,2|city|--threads|2|--seed=7|--resume|--vary|b=3 s"))
        .isEqualTo("airprox sweep city --vary a=1,2 --vary 'b=3 s' --seed 7");
  }

  @Test
  void aSwitchIsRepeatedOnlyWhenItIsOn() {
    assertThat(repeat(new CapacityCommand(), "city|--grid|--aircraft|3,1|--fatalities=false"))
        .isEqualTo("airprox capacity city --grid --aircraft 3,1");
  }
}
