package org.airprox.scenario.internal.airspace;

import java.util.ArrayList;
import java.util.List;
import org.airprox.geo.Point;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.geo.internal.zone.Zone;
import org.airprox.input.Block;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Moved;
import org.airprox.model.kernel.Signal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Counts a flight once, when its true position first enters one of some zones. */
public final class Infringement implements Agent<Infringement.State> {
  /** A route with no buffer touches its zones, so only a deeper entry than this counts, m. */
  private static final double DEPTH = 0.05;

  /** How far a chord may stray from curved flight, m. */
  private static final double CHORD_ERROR = 0.01;

  private static final double LOOK_AHEAD = 60;
  private static final int MOST_CHORDS = 32;

  /** An event's {@code infringement}. */
  @Block("An aircraft enters a zone.")
  public record Settings(
      @Setting(help = "Names of the zones that count; all if left out.")
          @Nullable List<String> zones) {}

  enum State {
    OUTSIDE,
    COUNTED
  }

  private enum Own implements Signal {
    LOOK,
    ENTERED
  }

  private final String total;
  private final Levels levels;
  private final List<Zone> zones = new ArrayList<>();
  private final List<Envelope> boxes = new ArrayList<>();

  Infringement(String total, List<Zone> watched, Levels levels) {
    this.total = total;
    this.levels = levels;
    for (Zone zone : watched) {
      Geometry core = Shape.of(zone.area()).geometry().buffer(-DEPTH);
      if (!core.isEmpty()) {
        zones.add(new Zone(zone.name(), Shape.of(core), zone.band()));
        boxes.add(core.getEnvelopeInternal());
      }
    }
  }

  @Override
  public String name() {
    return total;
  }

  @Override
  public boolean followsMotion() {
    return true;
  }

  @Override
  public State start(Context context) {
    return State.OUTSIDE;
  }

  @Override
  public State on(Signal signal, State state, Context context) {
    if (state == State.COUNTED) {
      return state;
    }
    if (signal == Own.ENTERED) {
      context.log(() -> "enters a zone");
      context.count(total, 1);
      return State.COUNTED;
    }
    if (signal instanceof Moved) {
      context.cancel(Own.LOOK);
      context.cancel(Own.ENTERED);
      look(context);
    } else if (signal == Own.LOOK) {
      look(context);
    }
    return state;
  }

  private void look(Context context) {
    Motion motion = context.self().motion();
    double chord = Math.min(LOOK_AHEAD, Math.sqrt(8 * CHORD_ERROR / motion.acceleration()));
    double time = context.now();
    double end = time + Math.min(LOOK_AHEAD, MOST_CHORDS * chord);
    end = motion.until() > time ? Math.min(end, motion.until()) : end;
    while (time < end) {
      double next = Math.min(end, time + chord);
      double share = entry(motion.at(time), motion.at(next));
      if (share <= 1) {
        context.at(time + share * (next - time), Own.ENTERED);
        return;
      }
      time = next;
    }
    context.at(end, Own.LOOK);
  }

  /** The share of a chord that is flown before it enters a zone; infinite if it enters none. */
  private double entry(Kinematics from, Kinematics to) {
    Envelope box = new Envelope(from.x(), to.x(), from.y(), to.y());
    double first = Double.POSITIVE_INFINITY;
    for (int i = 0; i < zones.size(); i++) {
      if (boxes.get(i).intersects(box)) {
        double[] inside =
            zones
                .get(i)
                .inside(
                    new Point(from.x(), from.y()),
                    from.z(),
                    new Point(to.x(), to.y()),
                    to.z(),
                    levels.reference(),
                    levels.ground());
        first = inside.length == 0 ? first : Math.min(first, inside[0]);
      }
    }
    return first;
  }
}
