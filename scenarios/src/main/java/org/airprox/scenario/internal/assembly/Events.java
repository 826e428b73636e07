package org.airprox.scenario.internal.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.airprox.input.internal.json.KeyPath;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Volume;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.file.EventBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** Makes a scenario's events and its given splitting levels. */
final class Events {
  private static final int MOST_EVENTS = 32;
  private static final int MOST_LEVELS = 24;
  private static final double FOOT = 0.3048;

  private final Draft draft;

  Events(Draft draft) {
    this.draft = draft;
  }

  List<EventDefinition> events() {
    Map<String, EventBlock> blocks = draft.file().events();
    if (blocks.isEmpty() || blocks.size() > MOST_EVENTS) {
      throw draft.error("events", "needs from 1 to " + MOST_EVENTS + " events");
    }
    return blocks.entrySet().stream().map(each -> event(each.getKey(), each.getValue())).toList();
  }

  private EventDefinition event(String name, EventBlock block) {
    String path = "events." + name;
    List<String> between = block.between() == null ? List.of() : block.between();
    if (block.between() != null && between.size() != 2) {
      throw draft.error(
          path + ".between", "needs two traffics; name one twice for pairs within it");
    }
    between.forEach(each -> draft.traffic(each, path + ".between"));
    if (block.focal() != null) {
      draft.traffic(block.focal(), path + ".focal");
      if (!between.isEmpty()) {
        throw draft.error(path, "give either \"between\" or \"focal\", not both");
      }
    }
    boolean solo = draft.soloEvents.contains(name);
    boolean collision = Boolean.TRUE.equals(block.collision());
    List<Volume> volumes = volumes(block, path);
    if (volumes.size() + (collision ? 1 : 0) + (solo ? 1 : 0) != 1) {
      throw draft.error(
          path, "needs exactly one shape: horizontal, sphere, preset or \"collision\": true");
    }
    if (solo && !between.isEmpty()) {
      throw draft.error(path + ".between", "is for pairs; limit this event with \"focal\"");
    }
    Volume volume = volumes.isEmpty() ? null : volumes.get(0);
    double radius = size(between, AircraftBlock::diameter);
    double halfHeight = size(between, AircraftBlock::height);
    if (volume != null) {
      if (volume.horizontalReach(0) < radius || volume.verticalReach(0) < halfHeight) {
        draft
            .notes()
            .warn(
                path
                    + " is smaller than the aircraft. Pairs that touch first are removed and not counted, so its rate is too low");
      }
      radius = volume.horizontalReach(0);
      halfHeight = volume.verticalReach(0);
    }
    EventDefinition event =
        new EventDefinition(
            name, volume, radius, halfHeight, between, block.focal(), solo, block.target());
    String mixed = mixedPopulations();
    if (mixed != null) {
      if (block.target() != null && block.target().perFlight() != null) {
        throw draft.error(path + ".target.per_flight", mixed + "; use per_flight_hour");
      }
      draft.notes().warn(mixed + ": quote the rates per flight hour");
    }
    String judged = block.target() == null ? null : block.target().traffic();
    if (judged != null && !event.covers(draft.traffic(judged, path + ".target.traffic").name())) {
      throw draft.error(path + ".target.traffic", "the event does not cover " + judged);
    }
    return event;
  }

  /** Why events and flights are not counted over the same traffic; null if they are. */
  private @Nullable String mixedPopulations() {
    ScenarioFile.Counting counting = draft.file().counting();
    if (counting != null && counting.area() != null) {
      return "rates per flight divide by all flights, also those that never enter counting.area";
    }
    boolean timetabled =
        draft.traffics().stream().anyMatch(each -> each.block().meanInterval() == null);
    return counting != null && counting.from() != null && counting.from() > 0 && timetabled
        ? "rates per flight leave out the timetabled flights that depart before counting.from"
        : null;
  }

  private List<Volume> volumes(EventBlock block, String path) {
    List<Volume> volumes = shapes(block.horizontal(), block.vertical(), null, block.extras(), path);
    if (block.sphere() != null) {
      volumes.add(Volume.sphere(block.sphere()));
    }
    if (block.preset() != null) {
      volumes.add(
          block.preset() == EventBlock.Preset.NMAC
              ? Volume.cylinder(500 * FOOT, 100 * FOOT)
              : new WellClear());
    }
    return volumes;
  }

  private List<Volume> shapes(
      @Nullable Double horizontal,
      @Nullable Double vertical,
      @Nullable Double lookAhead,
      Extras extras,
      String path) {
    List<Volume> volumes =
        new ArrayList<>(
            draft
                .catalogue
                .make(Catalogue.Kind.VOLUME, Volume.class, extras, draft, path)
                .values());
    if (horizontal != null) {
      volumes.add(
          Volume.predicted(
              horizontal,
              Objects.requireNonNullElse(vertical, Double.POSITIVE_INFINITY),
              Objects.requireNonNullElse(lookAhead, 0.0)));
    } else if (vertical != null || lookAhead != null) {
      throw draft.error(path, "needs \"horizontal\" too");
    }
    return volumes;
  }

  /** The distance at which the largest pair touches. */
  private double size(List<String> between, Function<AircraftBlock, Law> dimension) {
    double largest = 0;
    double sum = 0;
    for (TrafficDraft traffic : draft.traffics()) {
      double size = dimension.apply(traffic.aircraft()).exceededWith(1e-3);
      largest = Math.max(largest, size);
      sum += size * Collections.frequency(between, traffic.name());
    }
    return between.isEmpty() ? largest : sum / 2;
  }

  /** The event that levels lead to. */
  EventDefinition leading(List<EventDefinition> events) {
    String named = draft.file().estimate().event();
    if (named != null) {
      Names.lookUp(draft.file().events(), named, "event", draft.document(), "estimate.event");
    }
    return events.stream()
        .filter(event -> named == null || event.name().equals(named))
        .min(
            Comparator.comparing(EventDefinition::solo)
                .thenComparingDouble(event -> event.radius() * Math.min(event.halfHeight(), 1e3)))
        .orElseThrow();
  }

  @Nullable List<Volume> levels(EventDefinition leading) {
    List<EstimateBlock.Level> given = draft.file().estimate().levels();
    if (given == null) {
      return null;
    }
    if (given.size() > MOST_LEVELS || leading.solo()) {
      throw draft.error(
          "estimate.levels", "at most " + MOST_LEVELS + " levels may lead to an event of pairs");
    }
    List<Volume> levels = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      EstimateBlock.Level level = given.get(i);
      String path = KeyPath.element("estimate.levels", i);
      List<Volume> shapes =
          shapes(level.horizontal(), level.vertical(), level.lookAhead(), level.extras(), path);
      if (shapes.size() != 1) {
        throw draft.error(
            path, "needs exactly one shape, such as \"horizontal\" with \"vertical\"");
      }
      Volume volume = shapes.get(0);
      if (i > 0 && !contains(levels.get(i - 1), volume)) {
        throw draft.error(path, "must lie inside the level before it: levels nest, widest first");
      }
      if (!contains(volume, Volume.cylinder(leading.radius(), leading.halfHeight()))) {
        throw draft.error(
            path, "must contain the event \"" + leading.name() + "\", to which the levels lead");
      }
      levels.add(volume);
    }
    return levels;
  }

  private static boolean contains(Volume outer, Volume inner) {
    for (double speed : new double[] {0, 1e6}) {
      if (outer.horizontalReach(speed) < inner.horizontalReach(speed)
          || outer.verticalReach(speed) < inner.verticalReach(speed)) {
        return false;
      }
    }
    return true;
  }
}
