package org.airprox.scenario.internal.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.airprox.geo.internal.Geometries;
import org.airprox.model.internal.traffic.AircraftType;
import org.airprox.model.internal.traffic.Altitudes;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Names;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.file.EventBlock;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;

/** The gas model of a scenario. It knows nothing of avoidance, services or route structure. */
public final class Gas {
  private static final double HOUR = 3600;
  private static final int HEADINGS = 180;
  private static final int HEIGHTS = 1000;
  private static final int SLICES = 48;

  /**
   * How often one aircraft of a traffic has an event with aircraft of another, and why.
   *
   * @param others how many of those are in the air
   * @param area over which they are spread, m²
   * @param speed the mean relative speed, m/s
   * @param width of the event's volume, averaged over the height differences, m
   */
  public record Term(
      String event,
      String traffic,
      String with,
      double others,
      double area,
      double speed,
      double width) {
    public double perFlightHour() {
      return others / area * width * speed * HOUR;
    }
  }

  private final Scenario scenario;
  private final @Nullable Double area;
  private final List<Fleet> fleets;

  /**
   * Samples the scenario's plans.
   *
   * @param area over which all traffic is spread, m²; null to take it from the scenario
   */
  public Gas(Scenario scenario, @Nullable Double area) {
    this.scenario = scenario;
    this.area = area;
    // Altitude laws can be compared only if they count from the same level.
    boolean byLaw =
        scenario.file().traffic().values().stream()
            .allMatch(
                block ->
                    (block.altitude() != null || block.layer() != null)
                        && block.waypoints() == null
                        && !block.extras().keys().contains("heights"));
    this.fleets =
        scenario.traffics().stream().map(traffic -> Fleet.of(scenario, traffic, byLaw)).toList();
  }

  /** Whether the model has a formula for an event: a cylinder, a sphere or a collision. */
  public boolean covers(EventDefinition event) {
    EventBlock block = block(event);
    return block.horizontal() != null
        || block.sphere() != null
        || block.preset() == EventBlock.Preset.NMAC
        || Boolean.TRUE.equals(block.collision());
  }

  /** One term for each ordered pair of traffics that can have the event. */
  public List<Term> terms(EventDefinition event) {
    if (!covers(event)) {
      throw scenario
          .document()
          .error(
              "events." + event.name(),
              "the gas model has formulas for cylinders, spheres and collisions only");
    }
    List<Term> terms = new ArrayList<>();
    for (Fleet own : fleets) {
      for (Fleet other : fleets) {
        String name = own.traffic().name();
        String with = other.traffic().name();
        if (event.covers(name, with)) {
          terms.add(
              new Term(
                  event.name(),
                  name,
                  with,
                  name.equals(with) ? other.others() : other.airborne(),
                  area(own, other),
                  speed(own, other),
                  width(event, own, other)));
        }
      }
    }
    return terms;
  }

  /** The events of one traffic's aircraft in each of its flight hours. */
  public double perFlightHour(String event, String traffic) {
    Names.lookUp(scenario.file().events(), event, "event", scenario.document(), "events");
    Names.lookUp(scenario.file().traffic(), traffic, "traffic", scenario.document(), "traffic");
    return scenario.events().stream()
        .filter(each -> each.name().equals(event))
        .flatMap(each -> terms(each).stream())
        .filter(term -> term.traffic().equals(traffic))
        .mapToDouble(Term::perFlightHour)
        .sum();
  }

  /** The mean size of the difference between two velocities whose directions are independent. */
  public static double relativeSpeed(double one, double other) {
    return IntStream.range(0, HEADINGS)
            .mapToDouble(
                i ->
                    Math.sqrt(
                        one * one
                            + other * other
                            - 2 * one * other * Math.cos(Math.PI * (i + 0.5) / HEADINGS)))
            .sum()
        / HEADINGS;
  }

  private EventBlock block(EventDefinition event) {
    return Objects.requireNonNull(scenario.file().events().get(event.name()));
  }

  private static double speed(Fleet own, Fleet other) {
    return own.speeds().stream()
        .flatMapToDouble(a -> other.speeds().stream().mapToDouble(b -> relativeSpeed(a, b)))
        .average()
        .orElseThrow();
  }

  private double width(EventDefinition event, Fleet own, Fleet other) {
    double radius = event.radius();
    if (event.volume() == null) {
      AircraftType a = own.traffic().type();
      AircraftType b = other.traffic().type();
      return (a.diameter().mean() + b.diameter().mean())
          * within((a.height().mean() + b.height().mean()) / 2, own, other);
    }
    if (block(event).sphere() == null) {
      return 2 * radius * within(event.halfHeight(), own, other);
    }
    double width = 0;
    for (int i = 0; i < SLICES; i++) {
      double half = radius * Math.cos(Math.PI / 2 * (i + 0.5) / SLICES);
      width += Math.PI / SLICES * half * within(half, own, other);
    }
    return width;
  }

  /** The probability that two heights differ by less than a limit. */
  private double within(double limit, Fleet own, Fleet other) {
    double period = scenario.space().height();
    if (2 * limit >= period) {
      return 1;
    }
    int images = Double.isFinite(period) ? 2 : 0;
    double sum = 0;
    for (Altitudes.Part part : own.heights().parts()) {
      List<Double> heights = Fleet.quantiles(part.law(), (int) Math.ceil(HEIGHTS * part.share()));
      for (double height : heights) {
        for (int image = -images; image <= images; image++) {
          double z = image == 0 ? height : height + image * period;
          sum += part.share() / heights.size() * other.heights().within(z - limit, z + limit);
        }
      }
    }
    return sum;
  }

  /** The box; else the larger of the areas that the two stay in; else the hull of their routes. */
  private double area(Fleet own, Fleet other) {
    if (area != null) {
      return area;
    }
    if (scenario.space().repeats()) {
      return scenario.space().width() * scenario.space().depth();
    }
    double size = Math.max(home(own), home(other));
    if (size == 0) {
      Coordinate[] corners =
          Stream.concat(own.corners().stream(), other.corners().stream())
              .toArray(Coordinate[]::new);
      size = new ConvexHull(corners, Geometries.FACTORY).getConvexHull().getArea();
    }
    if (size < 1) {
      throw scenario
          .document()
          .error(
              "traffic." + own.traffic().name(),
              "its routes span no area, so the gas model needs one to be given");
    }
    return size;
  }

  private double home(Fleet fleet) {
    TrafficBlock block =
        Objects.requireNonNull(scenario.file().traffic().get(fleet.traffic().name()));
    String name =
        block.from() != null && block.from().equals(block.to()) ? block.from() : block.area();
    return name == null ? 0 : scenario.places().area(name, "traffic").size();
  }
}
