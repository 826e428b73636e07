package org.airprox.daa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Any input gives a value or an InputException. The damage is random, from a fixed seed. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedTextTest {
  private static final String MARKS = "0123456789,;.=[]#-e \n";

  @TempDir Path folder;

  @Test
  void aConfiguration() throws IOException {
    damage(DaaConfig.builtIn("enroute").toString(), file -> DaaConfig.read(file).logic());
  }

  @Test
  void anEncounter() throws IOException {
    damage(
        "min_alt = 5 [ft]\nname;lat;lon;alt;trk;gs;vs;time\n-;[deg];[deg];[ft];[deg];[kt];[fpm];[s]\na;47,5;8;900;90;50;0;0\nb;47,6;8;900;180;50;0;0\n",
        file -> EncounterFile.read(file).override(DaaConfig.builtIn("enroute")));
  }

  private void damage(String text, Consumer<Path> reader) throws IOException {
    Path file = folder.resolve("file");
    reader.accept(Files.writeString(file, text));
    RandomGenerator random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      for (int i = 0; i <= trial % 3; i++) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (trial % 4 == 0 ? random.nextInt() : MARKS.charAt(random.nextInt(MARKS.length())));
      }
      try {
        reader.accept(Files.write(file, bytes));
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 299);
  }
}
