package org.airprox.scenario.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geodesy;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Performance;
import org.airprox.model.flight.Route;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.traffic.Flown;
import org.airprox.model.kernel.Law;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.LayerBlock;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;

/** Plans some flights of a traffic at its lowest altitude, to check them and to show them. */
final class Probe implements Mission.Planning {
  /** A law without bounds is taken to end where this share of flights lies beyond. */
  private static final double TAIL = 1e-4;

  private static final int PLANS = 200;
  private static final int MOST_SHOWN = 12;

  /** The ground under a leg is read this often, m. */
  private static final double STEP = 50;

  private final Draft draft;
  private final TrafficDraft traffic;
  private final RandomGenerator random;
  private final Law altitude;

  Probe(Draft draft, TrafficDraft traffic) {
    this.draft = draft;
    this.traffic = traffic;
    this.random = Keys.stream(Keys.flight(traffic.name(), 0));
    TrafficBlock block = traffic.block();
    LayerBlock layer = block.layer() == null ? null : draft.file().layers().get(block.layer());
    // Without either, assembly reports the missing altitude.
    this.altitude =
        layer != null
            ? new Law.Uniform(layer.from(), layer.to())
            : Objects.requireNonNullElse(block.altitude(), new Law.Fixed(1e4));
  }

  double lowest() {
    return altitude.exceededWith(1 - TAIL);
  }

  double highest() {
    return altitude.exceededWith(TAIL);
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public double altitude(double track) {
    return lowest();
  }

  @Override
  public Performance performance() {
    AircraftBlock aircraft = traffic.aircraft();
    double instant = Double.POSITIVE_INFINITY;
    return new Performance(
        aircraft.cruiseSpeed().mean(),
        mean(aircraft.climbRate()),
        mean(aircraft.descentRate()),
        instant,
        instant,
        instant);
  }

  private static double mean(@Nullable Law law) {
    return law == null ? Double.NaN : law.mean();
  }

  private List<Route> routes(int count) {
    return traffic.mission() instanceof Flown flown
        ? flown.routes()
        : Stream.generate(() -> traffic.mission().plan(this)).limit(count).toList();
  }

  /** Adds a few of the routes to the map. */
  void show() {
    routes(MOST_SHOWN).stream()
        .limit(MOST_SHOWN)
        .map(Probe::corners)
        .distinct()
        .filter(corners -> corners.size() > 1)
        .forEach(
            corners ->
                draft.show(new Scenario.MapFeature("route", traffic.name(), Area.line(corners))));
  }

  private static List<Point> corners(Route route) {
    List<Point> corners = new ArrayList<>(List.of(new Point(route.x(), route.y())));
    for (Leg leg : route.legs()) {
      Point corner = new Point(leg.x(), leg.y());
      if (!corner.equals(corners.get(corners.size() - 1))) {
        corners.add(corner);
      }
    }
    return corners;
  }

  /** Refuses a cruise that meets the ground. For flights from files, it warns. */
  void checkClearance() {
    for (Route route : routes(PLANS)) {
      Leg before = Leg.cruise(route.x(), route.y(), route.z());
      for (Leg leg : route.legs()) {
        Point low = leg.kind() == Leg.Kind.VERTICAL ? null : grounded(before, leg);
        if (low != null) {
          String problem =
              "flies at or below the ground near "
                  + Geodesy.describe(draft.places().frame().toLatLon(low))
                  + String.format(
                      Locale.ROOT,
                      ", which is %.0f m above sea level",
                      traffic.ground().level(low) - traffic.ground().seaLevel());
          if (traffic.mission() instanceof Flown) {
            draft.notes().warn(traffic.path() + ": " + problem);
            return;
          }
          throw draft.error(
              traffic.path(),
              problem
                  + "; raise its altitude"
                  + (traffic.ground().aboveGround() ? ", or shorten airspace.terrain.step" : ""));
        }
        checkClimb(before, leg);
        before = leg;
      }
    }
  }

  private @Nullable Point grounded(Leg from, Leg to) {
    int steps = 1 + (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / STEP);
    for (int i = 1; i <= steps; i++) {
      double share = (double) i / steps;
      Point at =
          new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
      if (from.z() + share * (to.z() - from.z()) <= traffic.ground().level(at)) {
        return at;
      }
    }
    return null;
  }

  private void checkClimb(Leg from, Leg to) {
    Performance can = performance();
    double seconds = Math.hypot(to.x() - from.x(), to.y() - from.y()) / can.cruiseSpeed();
    if (to.kind() == Leg.Kind.CRUISE && to.z() - from.z() > can.climbRate() * seconds + 1) {
      draft
          .notes()
          .warn(
              traffic.path()
                  + ": in places its route rises faster than it can climb, so it flies lower than planned there");
    }
  }
}
