package org.airprox.model.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The aircraft in the air, in order of launch. */
final class Airborne {
  private final List<Node> aircraft = new ArrayList<>();

  /** Repeats their serial numbers, so that a search need not fetch each aircraft. */
  private int[] serials = new int[8];

  List<Node> all() {
    return aircraft;
  }

  /** Adds one whose serial number is above all others. */
  void add(Node latest) {
    if (aircraft.size() == serials.length) {
      serials = Arrays.copyOf(serials, 2 * serials.length);
    }
    serials[aircraft.size()] = latest.serial;
    aircraft.add(latest);
  }

  void remove(Node gone) {
    int at = indexOf(gone.serial);
    aircraft.remove(at);
    System.arraycopy(serials, at + 1, serials, at, aircraft.size() - at);
  }

  @Nullable Node find(int serial) {
    int at = indexOf(serial);
    return at < 0 ? null : aircraft.get(at);
  }

  private int indexOf(int serial) {
    return Arrays.binarySearch(serials, 0, aircraft.size(), serial);
  }
}
