package org.airprox.scenario.internal.ground;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.geo.internal.raster.Grid;
import org.airprox.geo.internal.raster.Population;
import org.airprox.scenario.internal.airspace.PopulationBlock;
import org.airprox.scenario.internal.assembly.Draft;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Puts a scenario's people, roads and aerodromes on one grid. */
final class Survey {
  // Assumed sizes, m. A car of 4.5 by 1.8 m covers as much ground as this disc.
  private static final double PERSON_RADIUS = 0.3;
  private static final double PERSON_HEIGHT = 1.8;
  private static final double CAR_RADIUS = 1.6;
  private static final double CAR_HEIGHT = 1.5;
  private static final double AIRCRAFT_HEIGHT = 3;

  /** Roads are laid into cells in pieces of this share of a cell. */
  private static final double ROAD_PIECE = 0.05;

  private final Draft draft;
  private final GroundRiskBlock block;
  private final Area region;
  private final Grid grid;
  private final List<List<Exposure.Crowd>> cells;
  private int targets;

  Survey(Draft draft, GroundRiskBlock block) {
    this.draft = draft;
    this.block = block;
    this.grid = Grid.covering(extent(), block.cell(), draft.document().place("ground_risk.cell"));
    this.region =
        box(
            new Envelope(
                grid.west(),
                grid.west() + grid.columns() * grid.cell(),
                grid.south(),
                grid.south() + grid.rows() * grid.cell()));
    this.cells = new ArrayList<>(Collections.nCopies(grid.size(), List.of()));
  }

  private Area extent() {
    Envelope box = new Envelope(draft.places().box());
    if (box.isNull()) {
      throw draft.error(
          "ground_risk", "needs at least one entry in \"areas\", to say which ground is meant");
    }
    box.expandBy(block.margin());
    return box(box);
  }

  private static Area box(Envelope box) {
    return Area.polygon(
        List.of(
            new Point(box.getMinX(), box.getMinY()),
            new Point(box.getMaxX(), box.getMinY()),
            new Point(box.getMaxX(), box.getMaxY()),
            new Point(box.getMinX(), box.getMaxY())));
  }

  Exposure exposure() {
    GroundRiskBlock.People people = block.population();
    Exposure.Target usual = person(people.shelter(), people.byHour());
    Double elsewhere = people.density();
    double[] density = census(people);
    BitSet unknown = new BitSet();
    for (int i = 0; i < density.length; i++) {
      if (density[i] == 0) {
        density[i] = elsewhere == null ? 0 : elsewhere;
        unknown.set(i, elsewhere == null);
      }
    }
    List<Exposure.Target> kinds = new ArrayList<>(Collections.nCopies(grid.size(), usual));
    double[] given = density.clone();
    block
        .landUse()
        .forEach(
            (name, use) -> {
              Exposure.Target kind =
                  person(
                      Objects.requireNonNullElse(use.shelter(), people.shelter()),
                      use.byHour() == null ? people.byHour() : use.byHour());
              for (int cell : cellsOf(use.area(), "ground_risk.land_use." + name + ".area")) {
                kinds.set(cell, kind);
                given[cell] = use.density() == null ? density[cell] : use.density();
                unknown.set(cell, use.density() == null && elsewhere == null && density[cell] == 0);
              }
            });
    for (int i = 0; i < given.length; i++) {
      add(i, kinds.get(i), given[i]);
    }
    block.roads().forEach(this::road);
    block.aerodromes().forEach(this::aerodrome);
    return new Exposure(
        grid, cells, unknown, elsewhere == null ? null : new Exposure.Crowd(usual, elsewhere));
  }

  /** How many kinds of target {@link #exposure} made. */
  int targets() {
    return targets;
  }

  private double[] census(GroundRiskBlock.People people) {
    Path file = people.file();
    if (file == null) {
      return new double[grid.size()];
    }
    String path = "ground_risk.population";
    Population population =
        new PopulationBlock(file, people.attribute(), people.layer(), null, people.crs())
            .read(draft, region, path);
    double[] density = population.on(grid);
    if (Arrays.stream(density).sum() == 0) {
      throw draft.error(
          path + ".file",
          "holds nobody near the scenario's areas. Is its coordinate system right?");
    }
    Arrays.setAll(density, i -> density[i] / (grid.cell() * grid.cell()));
    return density;
  }

  private Exposure.Target person(double shelter, @Nullable List<Double> byHour) {
    return new Exposure.Target(
        Victims.PEOPLE, targets++, PERSON_RADIUS, PERSON_HEIGHT, 0, 1, shelter, day(byHour));
  }

  private Day day(@Nullable List<Double> byHour) {
    Double start = block.start();
    if (byHour != null && start == null) {
      throw draft.error(
          "ground_risk", "needs \"start\", the time of day, since it has \"by_hour\"");
    }
    return new Day(start == null ? 0 : start, byHour);
  }

  private void road(String name, GroundRiskBlock.Road road) {
    Exposure.Target car =
        new Exposure.Target(
            Victims.ROAD_TRAFFIC,
            targets++,
            CAR_RADIUS,
            CAR_HEIGHT,
            road.speed(),
            road.occupants(),
            road.shelter(),
            day(road.byHour()));
    Map<Integer, Double> metres = new TreeMap<>();
    for (List<Point> line :
        draft.places().lines(road.area(), "ground_risk.roads." + name + ".area")) {
      for (int i = 1; i < line.size(); i++) {
        Point from = line.get(i - 1);
        Point to = line.get(i);
        int pieces = (int) Math.ceil(from.distance(to) / (ROAD_PIECE * grid.cell()));
        for (int piece = 0; piece < pieces; piece++) {
          double share = (piece + 0.5) / pieces;
          Point at =
              new Point(
                  from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
          metres.merge(grid.index(at), from.distance(to) / pieces, Double::sum);
        }
      }
    }
    metres.forEach(
        (cell, length) ->
            add(cell, car, road.flow() / road.speed() * length / (grid.cell() * grid.cell())));
  }

  private void aerodrome(String name, GroundRiskBlock.Aerodrome zone) {
    Exposure.Target aircraft =
        new Exposure.Target(
            Victims.AERODROME_TRAFFIC,
            targets++,
            zone.diameter() / 2,
            AIRCRAFT_HEIGHT,
            zone.speed(),
            zone.occupants(),
            zone.shelter(),
            day(zone.byHour()));
    int[] inside = cellsOf(zone.area(), "ground_risk.aerodromes." + name + ".area");
    for (int cell : inside) {
      add(cell, aircraft, zone.aircraft() / (inside.length * grid.cell() * grid.cell()));
    }
  }

  /** The cells whose centres lie in a named area. */
  private int[] cellsOf(String name, String path) {
    Area area = draft.places().area(name, path);
    if (area.size() == 0) {
      throw draft.error(path, "the area \"" + name + "\" must be a circle or a polygon");
    }
    int[] inside =
        IntStream.range(0, grid.size()).filter(cell -> area.contains(centre(grid, cell))).toArray();
    double covered = inside.length * grid.cell() * grid.cell() / area.size();
    if (covered == 0) {
      throw draft.error(
          path,
          "the area \"" + name + "\" holds the centre of no cell; make ground_risk.cell smaller");
    }
    if (Math.abs(covered - 1) > 0.2) {
      draft
          .notes()
          .warn(
              String.format(
                  Locale.ROOT,
                  "%s: its cells cover %.0f%% of its size; make ground_risk.cell smaller",
                  path,
                  100 * covered));
    }
    return inside;
  }

  static Point centre(Grid grid, int cell) {
    int row = cell / grid.columns();
    return new Point(
        grid.west() + (cell % grid.columns() + 0.5) * grid.cell(),
        grid.south() + (row + 0.5) * grid.cell());
  }

  private void add(int cell, Exposure.Target target, double density) {
    if (density > 0) {
      List<Exposure.Crowd> crowds = new ArrayList<>(cells.get(cell));
      crowds.add(new Exposure.Crowd(target, density));
      cells.set(cell, List.copyOf(crowds));
    }
  }
}
