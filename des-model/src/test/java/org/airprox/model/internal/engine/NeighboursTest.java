package org.airprox.model.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Signal;
import org.airprox.model.kernel.Volume;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grid and its quick tests, against all pairs. */
class NeighboursTest {
  private static final double SECONDS = 60;
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private enum Own implements Signal {
    ASK,
    NEAR,
    DONE
  }

  /** Keeps one motion, and is called once a second and when its alarm goes off. */
  private record Probe(Volume alarm, BiConsumer<Signal, Context> called) implements Agent<Boolean> {
    @Override
    public String name() {
      return "probe";
    }

    @Override
    public Boolean start(Context context) {
      context.move(context.self().get(Motion.class));
      context.whenNear(alarm, Own.NEAR);
      context.at(1, Own.ASK);
      context.at(SECONDS, Own.DONE);
      return true;
    }

    @Override
    public Boolean on(Signal signal, Boolean state, Context context) {
      called.accept(signal, context);
      if (signal == Own.ASK) {
        context.at(context.now() + 1, Own.ASK);
      } else if (signal == Own.DONE) {
        context.end();
      }
      return state;
    }
  }

  private static List<Motion> crowd() {
    RandomGenerator random = new SplittableRandom(4);
    List<Motion> motions = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      Kinematics from =
          new Kinematics(
              random.nextDouble(-3000, 3000),
              random.nextDouble(-3000, 3000),
              i,
              random.nextDouble(-20, 20),
              random.nextDouble(-20, 20),
              0);
      motions.add(
          switch (i % 3) {
            case 0 -> Motion.straight(0, from);
            case 1 -> Motion.turning(0, from, random.nextDouble(-0.1, 0.1), 2, 1);
            default -> Motion.accelerating(0, from, random.nextDouble(-0.3, 0.3), 0.1, 0);
          });
    }
    return motions;
  }

  private static void fly(List<Motion> motions, Space space, double cell, Probe probe) {
    Setup setup = new Setup(new Blueprint("region", List.of()), 1, List.of(), space, cell);
    World world = new World(setup, 0, 1, Map.of(), new Sky());
    Blueprint probes = new Blueprint("probes", List.of(probe));
    for (int i = 0; i < motions.size(); i++) {
      world.launch(new Launch(probes, i, 0.01, 0.01, motions.get(i)), 0);
    }
    world.run(() -> false);
  }

  @ParameterizedTest
  @CsvSource({"Infinity, Infinity", "Infinity, 50", "Infinity, 400", "6000, 400", "1500, 300"})
  void nearbyGivesJustThoseWhoPassTheTest(double width, double cell) {
    List<Integer> counts = new ArrayList<>();
    Predicate<Relative> closing = pair -> pair.x() * pair.vx() + pair.y() * pair.vy() < 0;
    BiConsumer<Signal, Context> compare =
        (signal, context) -> {
          List<Entity> expected = new ArrayList<>(context.aircraft());
          expected.remove(context.self());
          expected.removeIf(
              other ->
                  context.relative(other).range() > 700 || !closing.test(context.relative(other)));
          assertThat(context.nearby(700, closing)).containsExactlyInAnyOrderElementsOf(expected);
          counts.add(expected.size());
        };
    fly(
        crowd(),
        new Space(width, width, OPEN),
        cell,
        new Probe(
            Volume.sphere(1e-3),
            (signal, context) -> {
              if (signal == Own.ASK && context.now() % 7 == 0) {
                compare.accept(signal, context);
              }
            }));
    assertThat(counts.stream().mapToInt(Integer::intValue).sum()).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource({"Infinity, Infinity", "Infinity, 400", "6000, 400"})
  void anAlarmGoesOffWhenSmallStepsOverAllPairsSayItShould(double width, double cell) {
    Space space = new Space(width, width, OPEN);
    List<Motion> motions = crowd();
    double[] heard = new double[motions.size()];
    Arrays.fill(heard, OPEN);
    fly(
        motions,
        space,
        cell,
        new Probe(
            Volume.predicted(40, 200, 20),
            (signal, context) -> {
              if (signal == Own.NEAR) {
                heard[context.self().number()] = context.now();
              }
            }));
    // An alarm takes velocities to 0.25 m/s, which is 5 m over the look-ahead; and it may go off
    // at the start of a chord, which lasts up to 5 s here.
    double[] latest = stepped(motions, space, Volume.predicted(34, 200, 20));
    double[] earliest = stepped(motions, space, Volume.predicted(46, 200, 26));
    assertThat(Arrays.stream(latest).filter(time -> time > 0 && time < OPEN).count())
        .isGreaterThan(20);
    for (int i = 0; i < heard.length; i++) {
      assertThat(heard[i]).as("aircraft %d", i).isBetween(earliest[i] - 5, latest[i]);
    }
  }

  private static double[] stepped(List<Motion> motions, Space space, Volume volume) {
    double[] first = new double[motions.size()];
    Arrays.fill(first, OPEN);
    for (int step = 0; step < SECONDS * 20; step++) {
      double time = step / 20.0;
      List<Kinematics> at = motions.stream().map(motion -> motion.at(time)).toList();
      for (int i = 0; i < at.size(); i++) {
        for (int j = 0; j < at.size() && first[i] == OPEN; j++) {
          if (i != j && volume.entry(space.between(at.get(i), at.get(j))) == 0) {
            first[i] = time;
          }
        }
      }
    }
    return first;
  }
}
