package org.airprox.validation.internal.ntu;

import java.util.List;
import org.airprox.scenario.internal.separation.Corridor;
import org.airprox.scenario.internal.separation.Flight;
import org.airprox.scenario.internal.separation.Layout;
import org.airprox.scenario.internal.separation.Multirotor;
import org.airprox.scenario.internal.separation.TrackModelKind;

/**
 * One cell of the paper's Tables 5 to 7.
 *
 * @param independent the reduced model's spacing from a separate program, by importance sampling
 * @param unreachable why no model that fits the paper's Table 3 gives this cell; empty if one does
 */
record SeparationCell(
    String name, Corridor corridor, double published, double independent, String unreachable) {
  private static final String GROWTH =
      "Table 3's cross-track spread grows with time and its vertical spread levels off; Table 5 shows the reverse.";
  private static final String SPEED =
      "The paper's trend with speed rests on drag and thrust constants that it does not print.";
  private static final String OWN_RULE =
      "The published cell breaks its own table's rule, navigation error + 4.1 m = 9.1 m.";

  static List<SeparationCell> all() {
    Layout same = Layout.SAME_TRACK;
    Layout parallel = Layout.PARALLEL;
    Layout stacked = Layout.STACKED;
    return List.of(
        lookAhead(same, 20, 8.2, 8.6, ""),
        lookAhead(parallel, 20, 6.0, 6.6, ""),
        lookAhead(stacked, 20, 26.6, 26.4, ""),
        lookAhead(same, 30, 9.7, 10.4, ""),
        lookAhead(parallel, 30, 6.1, 7.5, GROWTH),
        lookAhead(stacked, 30, 27.6, 26.7, ""),
        lookAhead(same, 40, 11.7, 11.9, ""),
        lookAhead(parallel, 40, 6.5, 8.2, GROWTH),
        lookAhead(stacked, 40, 28.4, 26.8, GROWTH),
        speed(same, 8, 8.1, 8.6, ""),
        speed(parallel, 8, 5.3, 5.6, ""),
        speed(stacked, 8, 25.9, 25.6, ""),
        speed(same, 12, 7.8, 8.7, ""),
        speed(parallel, 12, 6.3, 7.5, SPEED),
        speed(stacked, 12, 27.2, 27.2, ""),
        speed(same, 14, 7.2, 8.8, SPEED),
        speed(parallel, 14, 6.8, 8.4, SPEED),
        speed(stacked, 14, 28.2, 28.0, ""),
        speed(same, 16, 6.1, 8.9, SPEED),
        speed(parallel, 16, 6.4, 9.4, SPEED),
        speed(stacked, 16, 28.9, 28.8, ""),
        speed(same, 18, 5.2, 8.9, SPEED),
        speed(parallel, 18, 6.3, 10.4, SPEED),
        speed(stacked, 18, 29.9, 29.6, ""),
        error(same, 2, 10, 10.7, ""),
        error(parallel, 2, 7.8, 8.6, ""),
        error(stacked, 1, 5.1, 4.9, ""),
        error(same, 5, 16.1, 16.7, ""),
        error(parallel, 5, 14.1, 14.7, ""),
        error(stacked, 2, 6.0, 5.9, ""),
        error(same, 30, 66.5, 66.7, ""),
        error(parallel, 30, 65, 64.7, ""),
        error(stacked, 5, 6.8, 8.9, OWN_RULE));
  }

  private static SeparationCell lookAhead(
      Layout layout, int seconds, double published, double independent, String unreachable) {
    return new SeparationCell(
        layout.label() + ", " + seconds + " s",
        corridor(layout, 10, seconds, 1, 22.5),
        published,
        independent,
        unreachable);
  }

  private static SeparationCell speed(
      Layout layout, int speed, double published, double independent, String unreachable) {
    return new SeparationCell(
        layout.label() + ", " + speed + " m/s",
        corridor(layout, speed, 20, 1, 22.5),
        published,
        independent,
        unreachable);
  }

  private static SeparationCell error(
      Layout layout, int error, double published, double independent, String unreachable) {
    Corridor corridor =
        layout == Layout.STACKED
            ? corridor(layout, 10, 20, 1, error)
            : corridor(layout, 10, 20, error, 22.5);
    return new SeparationCell(
        layout.label() + ", navigation error " + error + " m",
        corridor,
        published,
        independent,
        unreachable);
  }

  private static Corridor corridor(
      Layout layout, double speed, double lookAhead, double horizontal, double vertical) {
    return Corridor.alike(
        layout,
        TrackModelKind.REDUCED,
        new Flight(Multirotor.MAVIC_2, speed, horizontal, vertical),
        lookAhead);
  }
}
