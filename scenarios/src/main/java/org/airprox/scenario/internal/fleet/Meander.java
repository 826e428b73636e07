package org.airprox.scenario.internal.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.geo.Point;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Route;
import org.airprox.model.internal.traffic.PointToPoint;

/** A flight from one area to another by way of random midpoints. */
record Meander(PointToPoint direct, Meander.Midpoints midpoints) implements Mission {
  /** The {@code midpoints} block. */
  @Block("transit, air_taxi: flies by way of random midpoints.")
  public record Midpoints(
      @Setting(help = "How many.", range = Range.POSITIVE) int count,
      @Setting(
              help = "The largest change of track at one.",
              unit = Dimension.ANGLE,
              range = Range.POSITIVE)
          double largestTurn) {
    public Midpoints {
      if (count > 1000 || largestTurn >= Math.PI) {
        throw new IllegalArgumentException(
            "there may be at most 1000 midpoints, with turns of less than 180 deg");
      }
    }
  }

  @Override
  public Route plan(Planning planning) {
    RandomGenerator random = planning.random();
    Point one = direct.from().sample(random);
    Point other = direct.to().sample(random);
    boolean back = random.nextBoolean() && direct.bothWays();
    Point start = back ? other : one;
    Point end = back ? one : other;
    double east = end.x() - start.x();
    double north = end.y() - start.y();
    double altitude = planning.altitude(Math.atan2(east, north));
    // Slopes that differ by at most this give legs that differ by at most the largest turn.
    double spread = 2 * Math.tan(midpoints.largestTurn() / 2);
    int legs = midpoints.count() + 1;
    double[] slopes = new double[legs];
    Arrays.setAll(slopes, leg -> spread * random.nextDouble());
    double mean = Arrays.stream(slopes).sum() / legs;
    List<Point> corners = new ArrayList<>(List.of(start));
    double aside = 0;
    for (int leg = 1; leg < legs; leg++) {
      aside += (slopes[leg - 1] - mean) / legs;
      double along = (double) leg / legs;
      corners.add(
          new Point(
              start.x() + along * east + aside * north, start.y() + along * north - aside * east));
    }
    corners.add(end);
    return direct.ground().along(corners, altitude, direct.vertical());
  }
}
