package org.airprox.model.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeysTest {
  @Test
  void flightsOfTrafficsWithLikeNamesHaveIdsOfTheirOwn() {
    Set<Long> ids = new HashSet<>();
    for (String traffic : List.of("a", "b", "Aa", "BB", "1st", "2st", "region")) {
      for (int number = -2; number < 998; number++) {
        ids.add(Keys.flight(traffic, number));
      }
    }
    assertThat(ids).hasSize(7000);
  }
}
