package org.airprox.validation.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.World;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One frame in fixed steps, with no grid and no watch: after each step, the distance of every pair
 * is measured. The kernel is left only the agents' events, and the removal of aircraft that touch.
 */
final class PlainFrame implements Observer {
  private static final double STEP = 0.1;

  /** A pair this near to an event's edge, in metres, has its step searched in finer ones. */
  private static final double NEAR = 30;

  private static final int FINE_STEPS = 200;

  /** More than a pair closes in a fine step, m. Nearer to an edge, either answer is right. */
  private static final double MARGIN = 0.05;

  private record Stretch(Motion motion, double from, double to) {}

  /** The pieces that an aircraft has flown in the present step. */
  private static final class Track {
    final List<Stretch> pieces = new ArrayList<>();
    double doneTo;
    @Nullable Kinematics integrated;

    Kinematics at(double time) {
      int i = 0;
      while (i < pieces.size() - 1 && pieces.get(i).to() < time) {
        i++;
      }
      return pieces.get(i).motion().at(time);
    }
  }

  /** Inside by more than the margin, and inside with the margin added. */
  final Set<Encounter> certain = new HashSet<>();

  final Set<Encounter> possible = new HashSet<>();
  final Map<Long, Double> ends = new HashMap<>();

  /** The largest gap between a position and the integral of the velocity, m. */
  double drift;

  private final List<EventDefinition> events;
  private final Map<Long, Track> tracks = new LinkedHashMap<>();

  private PlainFrame(List<EventDefinition> events) {
    this.events = events;
  }

  static PlainFrame run(Scenario alwaysAwake, long key) {
    PlainFrame frame = new PlainFrame(alwaysAwake.events());
    World world = new World(alwaysAwake.setup(List.of()), 0, key, Map.of(), frame);
    for (long step = 1; !world.isOver(); step++) {
      world.runTo(step * STEP);
      world.aircraft().forEach(aircraft -> frame.flew(aircraft, 0, world.now()));
      frame.measure();
    }
    return frame;
  }

  @Override
  public void launched(Entity aircraft, double time) {
    tracks.computeIfAbsent(aircraft.id(), any -> new Track()).doneTo = time;
  }

  @Override
  public void flew(Entity aircraft, double from, double to) {
    Track track = Objects.requireNonNull(tracks.get(aircraft.id()));
    if (to > track.doneTo) {
      Stretch piece = new Stretch(aircraft.motion(), track.doneTo, to);
      track.pieces.add(piece);
      track.doneTo = to;
      integrate(track, piece);
    }
  }

  @Override
  public void ended(Entity aircraft, double time) {
    ends.put(aircraft.id(), time);
  }

  /** Simpson's rule, from the first position of the flight on. */
  private void integrate(Track track, Stretch piece) {
    Kinematics a = piece.motion().at(piece.from());
    Kinematics b = piece.motion().at((piece.from() + piece.to()) / 2);
    Kinematics c = piece.motion().at(piece.to());
    Kinematics was = track.integrated == null ? a : track.integrated;
    double sixth = (piece.to() - piece.from()) / 6;
    double x = was.x() + sixth * (a.vx() + 4 * b.vx() + c.vx());
    double y = was.y() + sixth * (a.vy() + 4 * b.vy() + c.vy());
    double z = was.z() + sixth * (a.vz() + 4 * b.vz() + c.vz());
    track.integrated = new Kinematics(x, y, z, 0, 0, 0);
    drift = Math.max(drift, Math.abs(x - c.x()) + Math.abs(y - c.y()) + Math.abs(z - c.z()));
  }

  private void measure() {
    List<Map.Entry<Long, Track>> flown =
        tracks.entrySet().stream().filter(each -> !each.getValue().pieces.isEmpty()).toList();
    List<Kinematics> last =
        flown.stream().map(each -> each.getValue().at(each.getValue().doneTo)).toList();
    for (int i = 0; i < flown.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int event = 0; event < events.size(); event++) {
          if (outside(event, last.get(i), last.get(j)) < NEAR) {
            Encounter pair = Encounter.of(event, flown.get(i).getKey(), flown.get(j).getKey());
            search(pair, flown.get(i).getValue(), flown.get(j).getValue());
          }
        }
      }
    }
    tracks.keySet().removeIf(ends::containsKey);
    tracks.values().forEach(track -> track.pieces.clear());
  }

  private void search(Encounter pair, Track one, Track other) {
    double from = Math.max(one.pieces.get(0).from(), other.pieces.get(0).from());
    double to = Math.min(one.doneTo, other.doneTo);
    for (int i = 0; i <= FINE_STEPS && from <= to && !certain.contains(pair); i++) {
      double time = from + (to - from) * i / FINE_STEPS;
      double outside = outside(pair.event(), one.at(time), other.at(time));
      if (outside <= MARGIN) {
        possible.add(pair);
      }
      if (outside <= -MARGIN) {
        certain.add(pair);
      }
      // No pair of this scenario closes by more than NEAR in a whole step.
      i += (int) Math.max(0, (outside - MARGIN) / NEAR * FINE_STEPS);
    }
  }

  /** How far a pair is outside an event's cylinder, m; negative inside. */
  private double outside(int event, Kinematics one, Kinematics other) {
    double dx = one.x() - other.x();
    double dy = one.y() - other.y();
    return Math.max(
        Math.sqrt(dx * dx + dy * dy) - events.get(event).radius(),
        Math.abs(one.z() - other.z()) - events.get(event).halfHeight());
  }
}
