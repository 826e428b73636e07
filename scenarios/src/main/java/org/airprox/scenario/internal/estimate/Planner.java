package org.airprox.scenario.internal.estimate;

import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.airprox.input.InputException;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.sampling.Condition;
import org.airprox.scenario.internal.sampling.FrameStart;
import org.airprox.scenario.internal.sampling.PairStart;
import org.jspecify.annotations.Nullable;

/** Chooses the start, the levels and the proposal by pilot runs. It counts work, never time. */
final class Planner {
  /** The default effort is spread over this many batches. */
  static final int BATCHES = 40;

  /** The share of the budget that one round of the pilot run may take. */
  private static final double ROUND = 0.06;

  private static final int LEAST_IN_ROUND = 240;
  private static final int MOST_IN_ROUND = 16_000;
  private static final int MOST_IN_BATCH = 10_000;

  /** Fewer particles than this in a batch would mostly die out before the last level. */
  private static final int LEAST_TO_SPLIT = 50;

  /** With this many effective paths in a round, the event needs no levels. */
  private static final double ENOUGH_PATHS = 40;

  /** The share of a batch's work that goes to plain frames beside tagged pairs. */
  private static final double PLAIN_SHARE = 0.08;

  /** Weights must gain this much to be preferred to plain counts, which are easier to trust. */
  private static final double LEAST_GAIN = 3;

  private final Scenario scenario;
  private final Request request;
  private final BooleanSupplier stop;
  private final DoubleConsumer beforeRound;
  private final double frameWork;
  private final int leading;
  private int rounds;

  /** {@code beforeRound} is told the work that each round of the pilot run is likely to take. */
  Planner(Scenario scenario, Request request, BooleanSupplier stop, DoubleConsumer beforeRound) {
    this.beforeRound = beforeRound;
    this.scenario = scenario;
    this.request = request;
    this.stop = stop;
    this.frameWork = FrameCost.of(scenario);
    this.leading = scenario.events().indexOf(scenario.leading());
  }

  Strategy plan() {
    EstimateBlock settings = scenario.file().estimate();
    EstimateBlock.Method method = request.method() == null ? settings.method() : request.method();
    int regional = Condition.modes(scenario).size();
    if (settings.decompose() && (regional == 0 || regional > Condition.MOST_MODES)) {
      throw scenario
          .document()
          .error(
              "estimate.decompose",
              "needs from 1 to " + Condition.MOST_MODES + " failure modes in \"region\"");
    }
    String obstacle = PairStart.obstacle(scenario);
    return switch (method) {
      case MC -> plain("as asked");
      case IPS -> wholeFrames();
      case PAIR -> {
        if (obstacle != null) {
          throw new InputException(
              request.method() == null
                  ? scenario.document().place("estimate.method")
                  : "--method pair",
              "tagged pairs cannot be used, because " + obstacle + ". Use ips, mc or auto");
        }
        yield sized(tune(firstGuess(EstimateBlock.Method.PAIR)), "as asked, tuned by a pilot run");
      }
      case AUTO -> choose(obstacle);
    };
  }

  private Strategy plain(String why) {
    return sized(Strategy.plain(1), frameWork, why);
  }

  private Strategy wholeFrames() {
    if (scenario.leading().solo()) {
      throw new InputException(
          "--method ips", "levels lead to an event of pairs, and this scenario has none. Use mc");
    }
    Strategy guess = firstGuess(EstimateBlock.Method.IPS);
    if (!guess.levelsGiven() && scenario.traffics().stream().noneMatch(Traffic::isPoisson)) {
      return sized(tune(guess), "as asked, with levels from a pilot run");
    }
    guess =
        guess.levelsGiven() ? guess : guess.withRungs(Ladders.missDistances(scenario.leading()));
    if (guess.forced().isEmpty()) {
      return sized(guess, expectedWork(guess), "as asked");
    }
    return sized(improve(guess, improve(guess, trial(guess))), "as asked, tuned by a pilot run");
  }

  private Strategy choose(@Nullable String obstacle) {
    if (scenario.leading().solo()) {
      return plain("the event happens to single aircraft");
    }
    if (obstacle != null) {
      if (frameWork * LEAST_IN_ROUND > request.budget() && scenario.levels() == null) {
        return plain("frames are too long for a pilot run, and " + obstacle);
      }
      Trial plain = trial(Strategy.plain(1));
      if (scenario.levels() == null && plain.paths(leading) >= ENOUGH_PATHS) {
        return plain("a pilot run saw the event often");
      }
    }
    Trial best =
        tune(firstGuess(obstacle == null ? EstimateBlock.Method.PAIR : EstimateBlock.Method.IPS));
    double plainCost = 0;
    double cost = 0;
    for (int event = 0; event < scenario.events().size(); event++) {
      if (best.mean(event) > 0) {
        plainCost = Math.max(plainCost, frameWork / best.mean(event));
        cost = Math.max(cost, best.work() / best.paths(event));
      }
    }
    if (cost == 0) {
      boolean promising = !best.strategy().ladder(scenario).isEmpty() && best.fraction(0) > 0;
      return promising
          ? sized(best, "a pilot run reached some levels and no event")
          : plain(
              "a pilot run came nowhere near an event, and plain frames give the best upper bound");
    }
    double gain = plainCost / cost;
    if (gain < LEAST_GAIN && scenario.levels() == null) {
      return plain("a pilot run found plain Monte Carlo about as efficient as anything else");
    }
    return sized(
        best,
        String.format(
            Locale.ROOT,
            "a pilot run put it at very roughly %.0e times the efficiency of plain Monte Carlo",
            gain));
  }

  private Strategy firstGuess(EstimateBlock.Method method) {
    boolean pair = method == EstimateBlock.Method.PAIR;
    List<Mode> modes =
        pair
            ? PairStart.forceable(scenario)
            : FrameStart.forceable(scenario, !scenario.file().estimate().decompose());
    List<Double> shares = pair ? Proposals.shares(PairStart.likely(scenario)) : List.of();
    return new Strategy(
        method, scenario.levels() != null, List.of(), shares, Proposals.forced(modes), 1, 1, 0, "");
  }

  /** Tunes the proposal, and adds levels if the event is still rare under it. */
  private Trial tune(Strategy guess) {
    Trial flat = trial(guess);
    if (!guess.shares().isEmpty() || !guess.forced().isEmpty()) {
      flat = improve(guess, flat);
    }
    if (guess.levelsGiven() || flat.paths(leading) >= ENOUGH_PATHS) {
      return adjusted(guess, flat);
    }
    Trial all = trial(flat.strategy().withRungs(Ladders.candidates(scenario)));
    Strategy thinned =
        Proposals.improved(guess, all, scenario.events().size()).withRungs(Ladders.thinned(all));
    Trial split = trial(thinned);
    // The costs are rough, so levels must clearly pay.
    return adjusted(guess, flat.cost(leading) < 1.5 * split.cost(leading) ? flat : split);
  }

  private Trial improve(Strategy guess, Trial trial) {
    return trial(Proposals.improved(guess, trial, scenario.events().size()));
  }

  private Trial adjusted(Strategy guess, Trial trial) {
    return new Trial(
        Proposals.improved(guess, trial, scenario.events().size()), trial.outcomes(), trial.work());
  }

  private Trial trial(Strategy strategy) {
    double particles = ROUND * request.budget() / expectedWork(strategy);
    int least = strategy.method() == EstimateBlock.Method.MC ? Trial.BATCHES : LEAST_IN_ROUND;
    long key = Keys.of(Keys.of(request.seed(), "pilot"), rounds++);
    int size = (int) Math.max(least, Math.min(MOST_IN_ROUND, particles));
    beforeRound.accept(size * expectedWork(strategy));
    return Trial.run(scenario, strategy, size, key, request.threads(), stop);
  }

  private double expectedWork(Strategy strategy) {
    int levels = strategy.ladder(scenario).size();
    if (strategy.method() != EstimateBlock.Method.PAIR) {
      return frameWork * (1 + levels / 2.0);
    }
    double share =
        scenario.remembers()
            ? 0.5
            : Math.min(1, 2.5 * scenario.longestFlight() / scenario.duration());
    return (frameWork * share + 300) * (1 + levels / 5.0);
  }

  private Strategy sized(Trial trial, String why) {
    return sized(trial.strategy(), Math.max(1, trial.workPerParticle()), why);
  }

  private Strategy sized(Strategy strategy, double particleWork, String why) {
    int parts = scenario.file().estimate().decompose() ? Condition.of(scenario).size() : 1;
    double work = particleWork * parts;
    int least = strategy.ladder(scenario).isEmpty() ? 1 : LEAST_TO_SPLIT;
    int usual = Math.max(least, round(Math.min(MOST_IN_BATCH, request.budget() / BATCHES / work)));
    int particles = Effort.of(scenario, request).particlesInBatch(usual);
    int frames =
        strategy.method() == EstimateBlock.Method.PAIR
            ? (int) Math.max(1, Math.min(200, PLAIN_SHARE * particles * work / frameWork))
            : 0;
    return strategy.sized(particles, frames, particles * work + frames * frameWork, why);
  }

  /** Down to two significant digits. */
  private static int round(double value) {
    double unit = Math.pow(10, Math.max(0, Math.floor(Math.log10(value)) - 1));
    return (int) (Math.floor(value / unit) * unit);
  }
}
