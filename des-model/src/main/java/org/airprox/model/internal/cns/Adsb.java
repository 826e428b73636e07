package org.airprox.model.internal.cns;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.model.flight.Flight;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Signal;

/**
 * An aircraft's ADS-B. Its state is what others learn of it: whether it broadcasts at all.
 *
 * @param messageLoss the probability of missing one report from one aircraft
 * @param delay the age of a report on arrival, which the receiver does not correct for
 * @param range of reception, m
 * @param coast how long a track is flown on in a straight line after its last report, s
 */
public record Adsb(
    List<Mode> modes, boolean broadcasts, double messageLoss, Law delay, double range, double coast)
    implements Agent<Adsb.Transmitter> {
  /** An aircraft with no ADS-B settings has this. */
  public static final Adsb PERFECT =
      new Adsb(List.of(), true, 0, new Law.Fixed(0), Double.POSITIVE_INFINITY, 0);

  enum Transmitter {
    FITTED,
    NONE
  }

  /** An intruder's last report, in the receiver's own image of a periodic box. */
  public record Track(long id, double received, Kinematics state) {}

  public Adsb {
    modes = List.copyOf(modes);
  }

  @Override
  public String name() {
    return "adsb";
  }

  @Override
  public Transmitter start(Context context) {
    return broadcasts ? Transmitter.FITTED : Transmitter.NONE;
  }

  @Override
  public Transmitter on(Signal signal, Transmitter state, Context context) {
    return state;
  }

  /** The tracks after one more round of reports, given those {@link #toKeep kept} from the last. */
  public List<Track> receive(List<Entity> near, List<Track> before, Context context) {
    double now = context.now();
    boolean certain = messageLoss == 0 && delay instanceof Law.Fixed;
    RandomGenerator random = certain || near.isEmpty() ? null : context.random("reports");
    Space space = context.region().get(Space.class);
    Kinematics own = context.self().motion().at(now);
    List<Track> tracks = new ArrayList<>(near.size());
    for (Entity sender : near) {
      if (isSilent(sender) || (random != null && random.nextDouble() < messageLoss)) {
        continue;
      }
      double age = random == null ? delay.mean() : delay.sample(random);
      Kinematics report = sender.get(Flight.class).estimate(now - age);
      if (space.repeats()) {
        Relative image = space.between(own, report);
        report =
            own.plus(
                new Kinematics(
                    image.x(), image.y(), image.z(), image.vx(), image.vy(), image.vz()));
      }
      tracks.add(new Track(sender.id(), now, report));
    }
    for (Track old : before) {
      if (now - old.received() <= coast && !holds(tracks, old.id())) {
        tracks.add(old);
      }
    }
    return tracks;
  }

  /** What the next round needs of some tracks, fit to be kept in a state. */
  public List<Track> toKeep(List<Track> tracks) {
    return coast > 0 ? List.copyOf(tracks) : List.of();
  }

  private static boolean holds(List<Track> tracks, long id) {
    for (Track track : tracks) {
      if (track.id() == id) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSilent(Entity sender) {
    return sender.find(Transmitter.class) == Transmitter.NONE
        || Outages.any(Outages.NO_BROADCAST, sender);
  }
}
