package org.airprox.model.internal.avoidance;

import java.util.ArrayList;
import java.util.List;
import org.airprox.daa.AircraftState;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Encounter;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Phase;
import org.airprox.model.flight.Steer;
import org.airprox.model.internal.cns.Accuracy;
import org.airprox.model.internal.cns.Adsb;
import org.airprox.model.internal.cns.Link;
import org.airprox.model.internal.cns.Outages;
import org.airprox.model.internal.separation.Approach;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.separation.Span;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Signal;

/**
 * The DAA system on board. It ticks only while some traffic could alert, or the pilot may turn
 * back.
 */
public final class Daa implements Agent<Daa.Picture> {
  /**
   * How the system is set up.
   *
   * @param period between ticks, s
   * @param inVerticalFlight whether it works during take-off and landing
   * @param distanceFilter drops intruders beyond this many times the alerting range; infinite for
   *     none
   * @param onBoard whether its reports stay on board, for an automatic response
   * @param linger how many quiet ticks are still reported after an alert, for the station's filter
   * @param settle for how long after an alert the pilot has no use for quiet reports
   */
  public record Settings(
      List<Mode> modes,
      AvoidanceLogic logic,
      double period,
      boolean inVerticalFlight,
      double distanceFilter,
      boolean onBoard,
      int linger,
      double settle) {}

  /** Ticks fall at whole periods after {@code epoch}, so sleeping does not shift them. */
  record Picture(
      double epoch,
      boolean working,
      AvoidanceLogic.Memory memory,
      List<Adsb.Track> tracks,
      double lastAlert,
      int level) {}

  private enum Own implements Signal {
    TICK,
    WAKE
  }

  /** Six standard deviations of the difference between two aircraft's errors. */
  private static final double SIGMAS = 6 * Math.sqrt(2);

  private static final double LEAST_GUIDANCE_SPEED = 6;

  private final Settings settings;
  private final Adsb adsb;
  private final Surroundings around;
  private final AvoidanceLogic.Reach reach;
  private final Attention attention;
  private final double linger;
  private final double speedError;

  public Daa(Settings settings, Adsb adsb, Surroundings around) {
    this.settings = settings;
    this.adsb = adsb;
    this.around = around;
    this.reach = settings.logic().reach();
    this.linger = Math.max(reach.memoryTime(), settings.linger() * settings.period());
    double late = adsb.delay().exceededWith(1e-9);
    double stale = late + adsb.coast() + settings.period();
    double ahead = reach.horizontalTime() + stale;
    double aheadUp = reach.verticalTime() + stale;
    Accuracy worst = around.worst();
    this.speedError = SIGMAS * worst.groundSpeed();
    this.attention =
        new Attention(
            reach.horizontal()
                + late * around.topSpeed()
                + Approach.ALARM_TOLERANCE * ahead
                + SIGMAS * (worst.horizontal() + worst.groundSpeed() * ahead),
            reach.vertical()
                + late * around.topVerticalSpeed()
                + SIGMAS * (worst.vertical() + worst.verticalSpeed() * aheadUp),
            ahead,
            aheadUp);
  }

  /** How far its logic looks. */
  public AvoidanceLogic.Reach reach() {
    return reach;
  }

  @Override
  public String name() {
    return "daa";
  }

  @Override
  public List<Mode> modes() {
    return settings.modes();
  }

  @Override
  public Picture start(Context context) {
    return power(blank(context.now(), false), context);
  }

  private static Picture blank(double epoch, boolean working) {
    return new Picture(
        epoch, working, AvoidanceLogic.Memory.BLANK, List.of(), Double.NEGATIVE_INFINITY, 0);
  }

  @Override
  public Picture on(Signal signal, Picture state, Context context) {
    if (signal == Own.TICK) {
      context.cancel(Own.WAKE);
      return tick(state, context);
    } else if (signal == Own.WAKE) {
      context.cancel(Own.TICK);
      awaitTick(state, context);
    } else if (signal instanceof ModeChanged || signal instanceof Phase) {
      return power(state, context);
    } else if (signal instanceof Steer steer && steer.leavesRoute() && state.working()) {
      // A command can arrive after the alert has gone, and the way back needs reports.
      context.cancel(Own.TICK);
      context.cancel(Own.WAKE);
      awaitTick(state, context);
    }
    return state;
  }

  private Picture power(Picture state, Context context) {
    Phase phase = context.self().get(Flight.class).phase();
    boolean vertical = phase == Phase.CLIMB || phase == Phase.DESCENT;
    boolean working =
        phase != Phase.FALL
            && (!vertical || settings.inVerticalFlight())
            && !Outages.any(Outages.NO_DAA, context.self());
    if (working == state.working()) {
      return state;
    }
    if (working) {
      sleep(state, context);
    } else {
      context.cancel(Own.TICK);
      context.cancel(Own.WAKE);
      send(Report.Off.DAA, context);
    }
    return blank(state.epoch(), working);
  }

  private void sleep(Picture state, Context context) {
    if (around.alwaysAwake()) {
      awaitTick(state, context);
    } else {
      context.whenNear(attention, Own.WAKE);
    }
  }

  private void awaitTick(Picture state, Context context) {
    context.at(tickAfter(context.now(), state), Own.TICK);
  }

  private double tickAfter(double time, Picture state) {
    double done = Math.floor((time - state.epoch()) / settings.period() + 1e-6);
    return state.epoch() + (done + 1) * settings.period();
  }

  private Picture tick(Picture state, Context context) {
    double now = context.now();
    Flight flight = context.self().get(Flight.class);
    Kinematics own = flight.estimate(now);
    // Guidance turns even a hovering ownship at some flying speed, and the way back is at cruise.
    double airspeed = Math.max(flight.performance().cruiseSpeed(), LEAST_GUIDANCE_SPEED);
    double speed = Math.max(own.groundSpeed(), airspeed) + 2 * around.wind().speed() + speedError;
    double seconds = Math.max(reach.guidanceTime(), attention.lookAhead());
    double range = attention.radius() + (speed + around.topSpeed()) * seconds;
    Kinematics truly = context.self().motion().at(now);
    List<Entity> near =
        context.nearby(
            Math.min(range, adsb.range()), pair -> canBeReached(pair, truly, speed, seconds));
    List<Adsb.Track> tracks = adsb.receive(near, state.tracks(), context);

    Encounter encounter = encounter(context.self().id(), own, tracks, now);
    AvoidanceLogic.Advice advice = settings.logic().advise(encounter, state.memory());
    boolean alert = advice.mustAct();
    int level = alert ? advice.alertLevel() : 0;
    if (level != state.level()) {
      context.log(() -> alert ? "alert, level " + level : "alert ends");
    }
    double lastAlert = alert ? now : state.lastAlert();
    boolean steered = flight.steer().leavesRoute();
    double wanted = lastAlert + settings.settle() - settings.period();
    boolean busy = now - lastAlert < linger + settings.period() / 2 || (steered && now >= wanted);
    if (busy) {
      send(new Report(encounter, state.memory(), alert), context);
    }
    if (busy || around.alwaysAwake() || needsAttention(near, context)) {
      awaitTick(state, context);
      List<Adsb.Track> kept = adsb.toKeep(tracks);
      return new Picture(state.epoch(), true, advice.memory(), kept, lastAlert, level);
    }
    sleep(state, context);
    if (steered) {
      context.at(tickAfter(wanted, state), Own.TICK);
    }
    return new Picture(state.epoch(), true, AvoidanceLogic.Memory.BLANK, List.of(), lastAlert, 0);
  }

  private boolean needsAttention(List<Entity> near, Context context) {
    for (int i = 0; i < near.size(); i++) {
      if (attention.entry(context.relative(near.get(i))) <= settings.period()) {
        return true;
      }
    }
    return false;
  }

  private Encounter encounter(long id, Kinematics own, List<Adsb.Track> tracks, double now) {
    List<AircraftState> traffic = new ArrayList<>(tracks.size());
    for (Adsb.Track track : tracks) {
      Kinematics other = track.state().after(now - track.received());
      if (Double.isInfinite(settings.distanceFilter()) || passesFilter(own, other)) {
        traffic.add(state(track.id(), other));
      }
    }
    return new Encounter(now, state(id, own), traffic, around.wind().x(), around.wind().y());
  }

  private boolean passesFilter(Kinematics own, Kinematics other) {
    double alerting =
        reach.horizontal() + (own.groundSpeed() + other.groundSpeed()) * reach.horizontalTime();
    return Space.OPEN.between(own, other).range() <= settings.distanceFilter() * alerting;
  }

  private static AircraftState state(long id, Kinematics k) {
    return new AircraftState(id, k.x(), k.y(), k.z(), k.vx(), k.vy(), k.vz());
  }

  /** Whether some course at a speed comes within the radius of attention of an intruder in time. */
  private boolean canBeReached(Relative pair, Kinematics own, double speed, double seconds) {
    double vx = pair.vx() + own.vx();
    double vy = pair.vy() + own.vy();
    return Span.canClose(pair.x(), pair.y(), vx, vy, attention.radius(), speed, seconds);
  }

  private void send(Signal signal, Context context) {
    context.publish(settings.onBoard() ? new Link.Received(signal) : new Link.Send(signal, false));
  }
}
