package org.airprox.model.internal.engine;

import java.util.Arrays;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;

/**
 * The aircraft filed in one row of the {@link Grid}, by column and then in order of launch, so that
 * a restored world finds neighbours in the same order.
 *
 * <p>Anchors and straight motions are repeated here in flat arrays. Most neighbours turn out not to
 * matter, and fetching each from its own place in memory would be most of the cost of a crowd.
 */
final class Row {
  private static final int FIRST_CAPACITY = 4;

  /** The numbers of a straight motion: its start, then position and velocity. */
  private static final int NUMBERS = 7;

  /** Where each column begins, and where the last one ends. */
  private final int[] begins;

  private Node[] aircraft = new Node[FIRST_CAPACITY];
  private double[] anchors = new double[2 * FIRST_CAPACITY];
  private double[] motions = new double[NUMBERS * FIRST_CAPACITY];

  Row(int columns) {
    this.begins = new int[columns + 1];
  }

  int begin(int column) {
    return begins[column];
  }

  void add(int column, Node added) {
    if (size() == aircraft.length) {
      aircraft = Arrays.copyOf(aircraft, 2 * aircraft.length);
      anchors = Arrays.copyOf(anchors, 2 * anchors.length);
      motions = Arrays.copyOf(motions, 2 * motions.length);
    }
    int at = begins[column + 1];
    while (at > begins[column] && aircraft[at - 1].serial > added.serial) {
      at--;
    }
    shift(column, at, 1);
    aircraft[at] = added;
    write(at);
  }

  void remove(int column, Node removed) {
    shift(column, indexOf(column, removed) + 1, -1);
  }

  /** Takes over an aircraft's new anchor or motion. */
  void update(int column, Node changed) {
    write(indexOf(column, changed));
  }

  private int size() {
    return begins[begins.length - 1];
  }

  private int indexOf(int column, Node filed) {
    int at = begins[column];
    while (aircraft[at] != filed) {
      at++;
    }
    return at;
  }

  private void shift(int column, int from, int by) {
    int count = size() - from;
    System.arraycopy(aircraft, from, aircraft, from + by, count);
    System.arraycopy(anchors, 2 * from, anchors, 2 * (from + by), 2 * count);
    System.arraycopy(motions, NUMBERS * from, motions, NUMBERS * (from + by), NUMBERS * count);
    for (int later = column + 1; later < begins.length; later++) {
      begins[later] += by;
    }
  }

  private void write(int at) {
    anchors[2 * at] = aircraft[at].anchorX;
    anchors[2 * at + 1] = aircraft[at].anchorY;
    Motion motion = aircraft[at].motion;
    int i = NUMBERS * at;
    if (!motion.isStraight()) {
      motions[i] = Double.NaN;
      return;
    }
    Kinematics from = motion.at(motion.start());
    motions[i] = motion.start();
    motions[i + 1] = from.x();
    motions[i + 2] = from.y();
    motions[i + 3] = from.z();
    motions[i + 4] = from.vx();
    motions[i + 5] = from.vy();
    motions[i + 6] = from.vz();
  }

  Node aircraft(int at) {
    return aircraft[at];
  }

  double anchorX(int at) {
    return anchors[2 * at];
  }

  double anchorY(int at) {
    return anchors[2 * at + 1];
  }

  boolean fliesStraight(int at) {
    return !Double.isNaN(motions[NUMBERS * at]);
  }

  /** What {@link Motion#at} gives, to the last bit, for an aircraft that {@link #fliesStraight}. */
  Kinematics straightAt(int at, double time) {
    int i = NUMBERS * at;
    double t = time - motions[i];
    return new Kinematics(
        motions[i + 1] + motions[i + 4] * t,
        motions[i + 2] + motions[i + 5] * t,
        motions[i + 3] + motions[i + 6] * t,
        motions[i + 4],
        motions[i + 5],
        motions[i + 6]);
  }
}
