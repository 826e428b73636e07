package org.airprox.daa.internal.bands;

import java.util.ArrayList;
import java.util.List;
import org.airprox.daa.AircraftState;
import org.airprox.daa.internal.config.Axis;
import org.airprox.daa.internal.config.Parameters;
import org.airprox.daa.internal.config.Volume;

/**
 * Candidates that one steady manoeuvre passes in turn, so that a loss on the way blocks those
 * beyond. The loss interval of each line is found once, and serves every region and guard.
 */
abstract class SteppedLattice extends Lattice {
  /** The time from one candidate to the next; 0 if the manoeuvre is instantaneous. */
  final double stepTime;

  private final List<Losses> known = new ArrayList<>();

  SteppedLattice(Parameters parameters, AircraftState own, Axis axis, double present, double rate) {
    super(parameters, own, axis, present);
    stepTime = rate == 0 ? 0 : axis.step() / rate;
    first = -steps(present - low, axis.step());
    last = steps(high - present, axis.step());
  }

  /** Puts in {@code span} the part of the loss condition that all candidates share. */
  void shared(AircraftState intruder, Volume volume) {
    volume.vertical(own.z() - intruder.z(), own.vz() - intruder.vz(), span);
  }

  /** Puts in {@code span} the other part, for a candidate's line extended back to time 0. */
  abstract void particular(int candidate, AircraftState intruder, Volume volume);

  @Override
  double value(int candidate) {
    return Math.max(low, Math.min(high, present + candidate * axis.step()));
  }

  @Override
  final boolean instantaneous() {
    return stepTime == 0;
  }

  @Override
  Trial trial(List<Check> checks) {
    Test[] tests = new Test[checks.size()];
    int count = 0;
    for (Check check : checks) {
      Losses losses = losses(check.intruder(), check.volume());
      if (losses.possible) {
        tests[count++] =
            new Test(
                check,
                losses,
                Math.ceil(check.from() / stepTime),
                Math.floor(check.until() / stepTime));
      }
    }
    return new Sweep(tests, count);
  }

  private Losses losses(AircraftState intruder, Volume volume) {
    for (Losses losses : known) {
      if (losses.intruder == intruder && losses.volume.equals(volume)) {
        return losses;
      }
    }
    Losses losses = new Losses(intruder, volume);
    known.add(losses);
    return losses;
  }

  /** A check, with the first and last step at which it can block the way. */
  private record Test(Check check, Losses losses, double firstStep, double lastStep) {}

  /** The loss intervals against one intruder and volume, filled outwards from candidate 0. */
  private final class Losses {
    final AircraftState intruder;
    final Volume volume;
    final boolean possible;
    final double[] times;
    private final double sharedIn;
    private final double sharedOut;
    private int lowest;
    private int highest = -1;

    Losses(AircraftState intruder, Volume volume) {
      this.intruder = intruder;
      this.volume = volume;
      shared(intruder, volume);
      sharedIn = span.in;
      sharedOut = span.out;
      possible = sharedOut > 0 && sharedIn <= lookahead + stepTime;
      times = new double[possible ? 2 * (last - first + 1) : 0];
    }

    /** Where a candidate's entry time is kept in {@code times}; its exit time follows. */
    int index(int candidate) {
      while (candidate > highest) {
        fill(++highest);
      }
      while (candidate < lowest) {
        fill(--lowest);
      }
      return 2 * (candidate - first);
    }

    private void fill(int candidate) {
      particular(candidate, intruder, volume);
      times[2 * (candidate - first)] = span.in > sharedIn ? span.in : sharedIn;
      times[2 * (candidate - first) + 1] = span.out < sharedOut ? span.out : sharedOut;
    }
  }

  private final class Sweep implements Trial {
    private static final byte GOOD = 1;
    private static final byte RED = 2;
    private static final byte BLOCKED = 3;

    private final Test[] tests;
    private final int count;
    private final byte[] states = new byte[last - first + 1];
    private int lowest;
    private int highest;

    Sweep(Test[] tests, int count) {
      this.tests = tests;
      this.count = count;
      states[-first] = judge(0);
    }

    @Override
    public boolean red(int candidate) {
      for (; highest < candidate; highest++) {
        states[highest + 1 - first] = cutsOff(highest) ? BLOCKED : judge(highest + 1);
      }
      for (; lowest > candidate; lowest--) {
        states[lowest - 1 - first] = cutsOff(lowest) ? BLOCKED : judge(lowest - 1);
      }
      return states[candidate - first] != GOOD;
    }

    @Override
    public boolean cutsOff(int candidate) {
      return states[candidate - first] == BLOCKED;
    }

    private byte judge(int candidate) {
      int step = Math.abs(candidate);
      double start = step * stepTime;
      byte state = GOOD;
      for (int i = 0; i < count; i++) {
        Test test = tests[i];
        int at = test.losses.index(candidate);
        double in = test.losses.times[at];
        double out = test.losses.times[at + 1];
        if (out <= start) {
          continue;
        }
        if (stepTime > 0
            && Volume.hits(in, out, start, start + stepTime)
            && start < test.check.limit()
            && step >= test.firstStep
            && step <= test.lastStep) {
          return BLOCKED;
        }
        if (test.check.fails(in, out, start, Double.POSITIVE_INFINITY)) {
          state = RED;
        }
      }
      return state;
    }
  }
}
