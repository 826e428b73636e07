package org.airprox.model.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Volume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeparationTest {
  private static final double ALL_PAIRS = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(doubles = {ALL_PAIRS, 300})
  void aHundredHeadOnPairsGiveAHundredCollisions(double cell) {
    RandomGenerator random = new SplittableRandom(1);
    List<Motion> motions = new ArrayList<>();
    double[] expected = new double[100];
    for (int pair = 0; pair < 100; pair++) {
      double gap = 2000 + 1000 * random.nextDouble();
      double aside = 4.99 * random.nextDouble();
      motions.add(Sky.straight(0, 100 * pair, 50, 40, 0, 0));
      motions.add(Sky.straight(gap, 100 * pair + aside, 50, -40, 0, 0));
      expected[pair] = (gap - Math.sqrt(25 - aside * aside)) / 80;
    }
    Sky sky = Sky.fly(motions, 5, 60, List.of(Sky.watch(null)), Space.OPEN, cell);
    assertThat(sky.entries).hasSize(100);
    for (Sky.Entry entry : sky.entries) {
      assertThat(entry.time()).isCloseTo(expected[entry.one() / 2], within(1e-6));
    }
  }

  @Test
  void aCollisionRemovesBothAndCountsWiderEventsFirst() {
    List<Motion> motions =
        List.of(
            Sky.straight(0, 0, 0, 10, 0, 0),
            Sky.straight(104, 0, 0, 0, 0, 0),
            Sky.straight(400, 0, 0, 0, 0, 0));
    Sky sky =
        Sky.fly(
            motions,
            4,
            100,
            List.of(Sky.watch(null), Sky.watch(Volume.cylinder(54, 15))),
            Space.OPEN,
            ALL_PAIRS);
    assertThat(sky.entries).containsExactly(new Sky.Entry(1, 0, 1, 5), new Sky.Entry(0, 0, 1, 10));
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "1.99, 1", "2.01, 0"})
  void aTurnIsFollowedToTheCentimetre(double outside, int entries) {
    // A circle of radius 300 m about the origin passes a point that lies just outside it.
    Motion circle = Motion.turning(0, new Kinematics(-300, 0, 0, 0, 30, 0), 0.1, 0, 0);
    Sky sky =
        Sky.fly(
            List.of(circle, Sky.straight(300 + outside, 0, 0, 0, 0, 0)),
            0.1,
            200,
            List.of(Sky.watch(Volume.cylinder(2.005, 1))),
            Space.OPEN,
            ALL_PAIRS);
    assertThat(sky.entries).as("three laps count once").hasSize(entries);
    double far = 300 + outside;
    for (Sky.Entry entry : sky.entries) {
      double before = Math.acos((300 * 300 + far * far - 2.005 * 2.005) / (2 * 300 * far));
      assertThat(entry.time()).isCloseTo((Math.PI - before) / 0.1, within(2e-3));
    }
  }

  @Test
  void aFallMeetsAHoverWhenTheClosedFormSays() {
    Motion fall = Motion.accelerating(0, new Kinematics(0, 0, 210, 0, 0, 0), 0, 0, -10);
    Sky sky =
        Sky.fly(
            List.of(fall, Sky.straight(3, 0, 26, 0, 0, 0)),
            1,
            20,
            List.of(Sky.watch(Volume.sphere(5))),
            Space.OPEN,
            ALL_PAIRS);
    assertThat(sky.entries.get(0).time()).isCloseTo(6, within(1e-4));
  }

  @Test
  void aPredictiveLevelIsReachedOneLookAheadEarly() {
    List<Motion> motions =
        List.of(Sky.straight(0, 0, 0, 20, 0, 0), Sky.straight(4100, 60, 0, -20, 0, 0));
    Sky sky =
        Sky.fly(
            motions, 1, 200, List.of(Sky.watch(Volume.predicted(100, 10, 30))), Space.OPEN, 200);
    assertThat(sky.entries.get(0).time()).isCloseTo((4100 - 80) / 40.0 - 30, within(1e-6));
  }

  @Test
  void aPairMeetsAcrossTheEdgeOfAPeriodicBox() {
    List<Motion> motions =
        List.of(Sky.straight(100, 0, 0, 10, 0, 0), Sky.straight(-100, 0, 0, -10, 0, 0));
    Sky sky =
        Sky.fly(
            motions, 4, 100, List.of(Sky.watch(null)), new Space(1000, 1000, ALL_PAIRS), ALL_PAIRS);
    assertThat(sky.entries.get(0).time()).isCloseTo((800 - 4) / 20.0, within(1e-6));
  }

  @Test
  void theGridFindsJustWhatSmallStepsOverAllPairsFind() {
    RandomGenerator random = new SplittableRandom(2);
    List<Motion> motions = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      Kinematics from =
          new Kinematics(
              random.nextDouble(-1500, 1500),
              random.nextDouble(-1500, 1500),
              random.nextDouble(0, 60),
              random.nextDouble(-25, 25),
              random.nextDouble(-25, 25),
              random.nextDouble(-0.5, 0.5));
      motions.add(
          i % 2 == 0
              ? Motion.straight(0, from)
              : Motion.turning(0, from, random.nextDouble(-0.1, 0.1), 3, -2));
    }
    Map<List<Integer>, Double> stepped = new HashMap<>();
    for (int step = 0; step <= 10_000; step++) {
      double time = step * 0.01;
      List<Kinematics> at = motions.stream().map(motion -> motion.at(time)).toList();
      for (int i = 0; i < at.size(); i++) {
        for (int j = i + 1; j < at.size(); j++) {
          Relative pair = Space.OPEN.between(at.get(i), at.get(j));
          if (Math.abs(pair.z()) <= 20 && pair.range() <= 80) {
            stepped.putIfAbsent(List.of(i, j), time);
          }
        }
      }
    }
    Sky sky =
        Sky.fly(motions, 1e-3, 100, List.of(Sky.watch(Volume.cylinder(80, 20))), Space.OPEN, 150);
    assertThat(stepped).hasSizeGreaterThan(20).hasSameSizeAs(sky.entries);
    for (Sky.Entry entry : sky.entries) {
      assertThat(stepped.get(List.of(entry.one(), entry.other())))
          .isCloseTo(entry.time() + 0.005, within(0.006));
    }
  }

  @Test
  void aMotionThatIsNotFiniteIsRefused() {
    List<Motion> broken = List.of(Sky.straight(Double.NaN, 0, 0, 0, 0, 0));
    assertThatThrownBy(() -> Sky.fly(broken, 1, 1, List.of(), Space.OPEN, ALL_PAIRS))
        .hasMessageContaining("not finite");
  }
}
