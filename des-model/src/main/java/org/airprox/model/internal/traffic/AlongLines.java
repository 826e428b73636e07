package org.airprox.model.internal.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.airprox.geo.Point;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Route;

/** The route mission on given lines: each flight takes one of them, all being equally likely. */
public record AlongLines(List<List<Point>> lines, boolean bothWays, boolean vertical, Ground ground)
    implements Mission {
  @Override
  public Route plan(Planning planning) {
    List<Point> line = new ArrayList<>(lines.get(planning.random().nextInt(lines.size())));
    if (planning.random().nextBoolean() && bothWays) {
      Collections.reverse(line);
    }
    double altitude = planning.altitude(Ground.track(line.get(0), line.get(line.size() - 1)));
    return ground.along(line, altitude, vertical);
  }
}
