package org.airprox.scenario.internal.sampling;

import java.util.List;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Route;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.kernel.Launch;
import org.jspecify.annotations.Nullable;

/** A drawn flight, whose planned path is worked out only if it is asked for. */
final class Sketch {
  private final Launch launch;
  private final Wind wind;
  private final double startX;
  private final double startY;
  private final double endX;
  private final double endY;
  private @Nullable List<Piece> path;

  Sketch(Launch launch, Wind wind) {
    this.launch = launch;
    this.wind = wind;
    Route route = ((FlightPlan) launch.facts()).route();
    Leg last = route.legs().get(route.legs().size() - 1);
    this.startX = route.x();
    this.startY = route.y();
    this.endX = last.x();
    this.endY = last.y();
  }

  /** The same flight on another path. */
  Sketch along(List<Piece> pieces) {
    Sketch other = new Sketch(launch, wind);
    other.path = pieces;
    return other;
  }

  Launch launch() {
    return launch;
  }

  List<Piece> path() {
    if (path == null) {
      path = Piece.of((FlightPlan) launch.facts(), wind);
    }
    return path;
  }

  /** Whether it starts or ends within a distance of where another starts or ends. */
  boolean endsWithin(double distance, Sketch other) {
    double limit = distance * distance;
    return other.nearestEnd(startX, startY) <= limit || other.nearestEnd(endX, endY) <= limit;
  }

  private double nearestEnd(double x, double y) {
    double toStart = (x - startX) * (x - startX) + (y - startY) * (y - startY);
    double toEnd = (x - endX) * (x - endX) + (y - endY) * (y - endY);
    return toStart < toEnd ? toStart : toEnd;
  }
}
