package org.airprox.scenario.internal.airspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.geo.internal.flight.Mission;
import org.airprox.geo.internal.flight.Tracks;
import org.airprox.geo.internal.height.Height;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Setting;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Route;
import org.airprox.model.internal.traffic.Flown;
import org.airprox.model.kernel.Law;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;

/** The missions that fly what a file holds: a QGroundControl plan, or recorded tracks. */
public final class FlightFiles {
  static final String PLAN = "plan";
  static final String RECORDED = "recorded";

  /** A traffic's {@code plan}. */
  @Block("The QGroundControl plan that the mission flies.")
  public record PlanBlock(@Setting(help = "A QGroundControl .plan file.") Path file) {}

  /** A traffic's {@code recorded}. */
  @Block("The recorded tracks that the mission flies.")
  public record RecordedBlock(
      @Setting(help = "Tracks, as CSV with the columns of OpenSky's state vectors.") Path file,
      @Setting(
              help =
                  "The column with metres above sea level; baroaltitude or geoaltitude if left out.")
          @Nullable String altitudeColumn,
      @Setting(
              help = "Added to every altitude, to correct for pressure or the geoid.",
              unit = Dimension.LENGTH,
              otherwise = "0 m")
          double altitudeOffset) {}

  private final Draft draft;
  private final Map<String, Mission> plans = new HashMap<>();
  private final Map<String, Tracks> tracks = new HashMap<>();

  /** Reads the files. This comes before the local frame is fixed, since it must cover them. */
  FlightFiles(Draft draft) {
    this.draft = draft;
    for (TrafficDraft traffic : draft.traffics()) {
      PlanBlock plan = traffic.block().extras().get(PlanBlock.class);
      if (plan != null) {
        requireMission(traffic, PLAN);
        Mission mission = Mission.read(plan.file());
        mission.warnings().forEach(draft.notes()::warn);
        draft.cover(traffic.path(PLAN), mission.extent());
        plans.put(traffic.name(), mission);
      }
      RecordedBlock recorded = traffic.block().extras().get(RecordedBlock.class);
      if (recorded != null) {
        requireMission(traffic, RECORDED);
        Tracks read = Tracks.read(recorded.file(), recorded.altitudeColumn());
        read.warnings().forEach(draft.notes()::warn);
        draft.cover(traffic.path(RECORDED), read.extent());
        tracks.put(traffic.name(), read);
      }
    }
  }

  private void requireMission(TrafficDraft traffic, String key) {
    if (!traffic.block().mission().equals(key)) {
      throw draft.error(
          traffic.path(key), "has no effect on the mission " + traffic.block().mission());
    }
    if (traffic.block().extras().get(Above.Heights.class) != null) {
      throw draft.error(
          traffic.path("heights"), "has no effect: the file says what its heights count from");
    }
  }

  /** Gives a traffic its mission, if that comes from a file. */
  void assign(TrafficDraft traffic, Levels levels) {
    Mission plan = plans.get(traffic.name());
    if (plan != null) {
      traffic.mission(new Flown(List.of(route(plan, traffic, levels)), false));
    }
    Tracks recorded = tracks.get(traffic.name());
    if (recorded != null) {
      TrafficBlock block = traffic.block();
      boolean asRecorded =
          block.meanInterval() == null && block.departures() == null && block.count() == null;
      List<Route> routes =
          recorded.tracks().stream().map(track -> route(track, traffic, levels)).toList();
      traffic.mission(new Flown(routes, asRecorded));
      if (asRecorded) {
        traffic.timetable(timetable(recorded, traffic));
      }
      checkSpeed(recorded, traffic);
    }
  }

  private Route route(Mission plan, TrafficDraft traffic, Levels levels) {
    LocalFrame frame = draft.places().frame();
    String place = draft.document().place(traffic.path(PLAN));
    if (traffic.aircraft().climbRate() == null || traffic.aircraft().descentRate() == null) {
      throw draft.error(
          "aircraft." + traffic.block().aircraft(),
          "needs \"climb_rate\" and \"descent_rate\" to fly a plan");
    }
    Mission.Waypoint first = plan.waypoints().get(0);
    Point start = frame.toLocal(first.position());
    Point at = start;
    List<Leg> legs = new ArrayList<>();
    for (Mission.Waypoint each : plan.waypoints()) {
      if (each.speed() <= draft.wind().speed()) {
        throw draft.error(
            traffic.path(PLAN), "its speed of " + each.speed() + " m/s is not above the wind's");
      }
      Point to = frame.toLocal(each.position());
      double z = levels.z(plan.height(each, frame, levels.ground()), to, place);
      legs.add(
          to.equals(at)
              ? Leg.vertical(to.x(), to.y(), z)
              : new Leg(Leg.Kind.CRUISE, to.x(), to.y(), z, each.speed(), 0));
      if (each.hold() > 0) {
        legs.add(Leg.hover(to.x(), to.y(), z, each.hold()));
      }
      at = to;
    }
    if (legs.size() < 2) {
      throw draft.error(traffic.path(PLAN), "the plan goes nowhere");
    }
    return new Route(start.x(), start.y(), legs.get(0).z(), legs.subList(1, legs.size()), true);
  }

  private Route route(Tracks.Track track, TrafficDraft traffic, Levels levels) {
    double offset =
        Objects.requireNonNull(traffic.block().extras().get(RecordedBlock.class)).altitudeOffset();
    List<Leg> legs = new ArrayList<>();
    double time = track.fixes().get(0).time();
    for (Tracks.Fix fix : track.fixes()) {
      Point at = draft.places().frame().toLocal(fix.position());
      double z =
          levels.z(Height.aboveSeaLevel(fix.altitude() + offset), at, traffic.path(RECORDED));
      legs.add(Leg.timed(at.x(), at.y(), z, fix.time() - time));
      time = fix.time();
    }
    Leg first = legs.get(0);
    return new Route(first.x(), first.y(), first.z(), legs.subList(1, legs.size()), false);
  }

  private List<Law> timetable(Tracks recorded, TrafficDraft traffic) {
    double[] starts =
        recorded.tracks().stream().mapToDouble(track -> track.fixes().get(0).time()).toArray();
    double first = Arrays.stream(starts).min().orElseThrow();
    double span = Arrays.stream(starts).max().orElseThrow() - first;
    if (span > draft.file().duration()) {
      throw draft.error(
          traffic.path(RECORDED),
          String.format(
              Locale.ROOT,
              "its flights start over %.1f h, which is longer than the time frame; lengthen \"duration\", or give a \"mean_interval\"",
              span / 3600));
    }
    draft
        .notes()
        .assume(
            traffic.path()
                + ": flies at the recorded times, and the frame starts with its first flight");
    return Arrays.stream(starts).<Law>mapToObj(start -> new Law.Fixed(start - first)).toList();
  }

  /** DAA systems work out when to wake from the cruise speeds. */
  private void checkSpeed(Tracks recorded, TrafficDraft traffic) {
    double fastest =
        recorded.tracks().stream()
            .mapToDouble(track -> track.length() / track.duration())
            .max()
            .orElse(0);
    if (fastest > traffic.aircraft().cruiseSpeed().exceededWith(1e-9)) {
      draft
          .notes()
          .warn(
              String.format(
                  Locale.ROOT,
                  "%s: a track averages %.0f m/s, above its aircraft's cruise_speed; give the top speed there, or DAA may notice it late",
                  traffic.path(RECORDED),
                  fastest));
    }
  }
}
