package org.airprox.validation.internal.hybridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.airprox.scenario.internal.assembly.Assembly;
import org.junit.jupiter.api.Test;

class HybridgeSuiteTest {
  @Test
  void theVariantsAreValidScenarios() {
    assertThat(Assembly.of(Cases.allPairs(Cases.sparseBox())).duration()).isEqualTo(65 * 60);
    assertThat(Assembly.of(Cases.withNoResolution(Cases.denseBox())).levels()).hasSize(8);
    assertThat(Cases.headOn(0.01).tree().findValues("probability"))
        .hasSize(10)
        .allMatch(probability -> probability.doubleValue() > 0 && probability.doubleValue() < 1e-6);
  }
}
