package org.airprox.model.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.airprox.model.kernel.Ended;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Moved;
import org.airprox.model.kernel.Signal;
import org.jspecify.annotations.Nullable;

/** One running particle: the region, the aircraft in the air, and the events that they await. */
public final class World {
  /** The id of the region, for a {@link ModeScript.Target}. */
  public static final long REGION = Keys.flight("region", 0);

  /** The counters that a snapshot keeps. */
  record Progress(
      double time, long stream, long issued, int launched, int departing, boolean frameOver) {}

  /** Posted like a signal, so that it waits its turn, but meant for the kernel. */
  enum Order implements Signal {
    END
  }

  private record Mail(Node host, Signal signal) {}

  private final Setup setup;
  private final Observer observer;
  private final long stream;
  private final Calendar calendar;
  private final Lookout lookout;
  private final Modes modes;
  private final Node region;
  private final Airborne airborne = new Airborne();
  private final ArrayDeque<Mail> mail = new ArrayDeque<>();
  private final List<Node> moved = new ArrayList<>();
  private int launched;
  private int departing;
  private boolean frameOver;
  private long work;

  /**
   * Starts a frame with an empty sky.
   *
   * @param start the time at which the region's agents start
   */
  public World(
      Setup setup,
      double start,
      long stream,
      Map<ModeScript.Target, ModeScript> scripts,
      Observer observer) {
    this.setup = setup;
    this.observer = observer;
    this.stream = stream;
    this.calendar = new Calendar(start, 0, this::happen);
    this.lookout = new Lookout(setup, calendar, Lookout.Memory.BLANK, List.of());
    this.modes = new Modes(this, Map.copyOf(scripts));
    this.region = new Node(0, new Launch(setup.region(), 0, 0, 0, setup.space()), null);
    schedule(region, Math.max(start, setup.duration()), new Occurrence.FrameEnd(0));
    start(region);
    settle();
  }

  World(Snapshot from, long stream, boolean redraw, Observer observer) {
    this.setup = from.setup;
    this.observer = observer;
    this.stream = stream;
    this.launched = from.progress.launched();
    this.departing = from.progress.departing();
    this.frameOver = from.progress.frameOver();
    this.calendar = new Calendar(from.time(), from.progress.issued(), this::happen);
    this.modes = new Modes(this, from.scripts);
    this.region = new Node(from.region, null);
    for (Node aircraft : from.aircraft) {
      airborne.add(new Node(aircraft, region));
    }
    this.lookout = new Lookout(setup, calendar, from.lookout, airborne());
    for (Calendar.Saved saved : from.events) {
      Node owner = Objects.requireNonNull(find(saved.what().owner()));
      Occurrence.Hidden hidden = saved.hidden();
      double time = redraw && hidden != null ? draw(owner, hidden) : saved.time();
      calendar.restore(owner, time, saved);
    }
  }

  public Snapshot snapshot() {
    Node frozenRegion = new Node(region, null);
    List<Node> frozen = new ArrayList<>(airborne().size());
    for (Node aircraft : airborne()) {
      frozen.add(new Node(aircraft, frozenRegion));
    }
    return new Snapshot(
        setup,
        modes.scripts(),
        new Progress(now(), stream, calendar.issued(), launched, departing, frameOver),
        frozenRegion,
        frozen,
        calendar.save(),
        lookout.memory());
  }

  /** Runs until the frame is over or, between two events, {@code stop} holds. */
  public void run(BooleanSupplier stop) {
    while (!isOver() && !stop.getAsBoolean()) {
      calendar.step(Double.POSITIVE_INFINITY);
    }
  }

  /** Runs the events that are due by a time, unless the frame is over sooner. */
  public void runTo(double time) {
    boolean more = true;
    while (more && !isOver()) {
      more = calendar.step(time);
    }
  }

  public boolean isOver() {
    return frameOver && departing == 0 && airborne().isEmpty();
  }

  /** Whether some pair has entered a watch in this frame. */
  public boolean hasSeen(int watch) {
    return (lookout.seen() >>> watch & 1) != 0;
  }

  public double now() {
    return calendar.time();
  }

  /** The events handled since this world was started or restored: a cost that needs no clock. */
  public long work() {
    return work;
  }

  public Entity region() {
    return region;
  }

  public List<Entity> aircraft() {
    return Collections.unmodifiableList(airborne());
  }

  /** Adds an aircraft at a time not before now. */
  public void launch(Launch launch, double time) {
    departing++;
    schedule(region, time, new Occurrence.Departure(0, launch));
  }

  /** Gives the region's agents a signal at a time not before now. */
  public void signalRegion(Signal signal, double time) {
    for (int slot = 0; slot < region.states.length; slot++) {
      schedule(region, time, new Occurrence.Delivery(0, slot, signal));
    }
  }

  private void happen(Calendar.Due due) {
    work++;
    Node host = due.owner;
    Occurrence what = due.what;
    if (what instanceof Occurrence.Delivery delivery) {
      new AgentCall(this, host, delivery.agent()).deliver(delivery.signal());
    } else if (what instanceof Occurrence.Look) {
      lookout.look(host);
    } else if (what instanceof Occurrence.Trip trip) {
      Node other = find(trip.other());
      if (other != null && other.looks == trip.otherLooks()) {
        lookout.disarm(host, trip.alarm()::equals);
        new AgentCall(this, host, trip.alarm().agent()).deliver(trip.alarm().signal());
      }
    } else if (what instanceof Occurrence.Entry entry) {
      enter(host, entry);
    } else if (what instanceof Occurrence.Switch flip) {
      modes.flip(host, flip.mode());
      if (!flip.scripted()) {
        modes.awaitSwitch(host, flip.mode());
      }
    } else if (what instanceof Occurrence.Unscripted free) {
      modes.awaitSwitch(host, free.mode());
    } else if (what instanceof Occurrence.Departure departure) {
      depart(departure.launch());
    } else {
      frameOver = true;
    }
    settle();
  }

  private void enter(Node own, Occurrence.Entry entry) {
    Node other = find(entry.other());
    if (other == null || other.looks != entry.otherLooks()) {
      return;
    }
    lookout.enter(own, other, entry.watches(), observer);
    if ((entry.watches() & Lookout.CONTACT) == 0) {
      lookout.foreseeEntry(own, other);
    } else {
      remove(own, other);
      remove(other, own);
    }
  }

  private void depart(Launch launch) {
    departing--;
    Node aircraft = new Node(++launched, launch, region);
    aircraft.movedAt = now();
    airborne.add(aircraft);
    start(aircraft);
    aircraft.shareKinds(airborne().get(Math.max(0, airborne().size() - 2)));
    if (!moved.contains(aircraft)) {
      throw new IllegalStateException("no agent of " + aircraft + " gave it a motion on starting");
    }
    observer.launched(aircraft, now());
  }

  private void start(Node host) {
    modes.start(host);
    for (int slot = 0; slot < host.states.length; slot++) {
      new AgentCall(this, host, slot).start();
    }
  }

  private void remove(Node aircraft, @Nullable Node collidedWith) {
    observer.flew(aircraft, aircraft.movedAt, now());
    aircraft.movedAt = now();
    Ended ended = new Ended(aircraft, collidedWith);
    deliver(aircraft, ended);
    aircraft.gone = true;
    airborne.remove(aircraft);
    if (aircraft.placed) {
      lookout.remove(aircraft);
    }
    calendar.cancel(aircraft, what -> true);
    observer.ended(aircraft, now());
    post(region, ended);
  }

  // Looking waits until the agents have settled, so several changes at one instant cost one look.
  private void settle() {
    for (Mail next = mail.poll(); next != null; next = mail.poll()) {
      if (next.host().gone) {
        continue;
      }
      if (next.signal() == Order.END) {
        remove(next.host(), null);
      } else {
        deliver(next.host(), next.signal());
      }
    }
    for (int i = 0; i < moved.size(); i++) {
      if (!moved.get(i).gone) {
        lookout.look(moved.get(i));
      }
    }
    moved.clear();
  }

  private void deliver(Node host, Signal signal) {
    new AgentCall(this, host, 0).broadcast(signal);
  }

  private @Nullable Node find(int serial) {
    return serial == 0 ? region : airborne.find(serial);
  }

  void move(Node aircraft, Motion motion) {
    Kinematics k = motion.at(now());
    // A NaN would pass every other aircraft unseen.
    if (!Double.isFinite(k.x() + k.y() + k.z() + k.vx() + k.vy() + k.vz())) {
      throw new IllegalArgumentException(aircraft + " was given a motion that is not finite: " + k);
    }
    if (aircraft.movedAt < now()) {
      observer.flew(aircraft, aircraft.movedAt, now());
    }
    aircraft.movedAt = now();
    aircraft.motion = motion;
    lookout.moved(aircraft);
    // Until it has looked, others must not solve this motion any further ahead.
    aircraft.nextLook = now();
    if (!moved.contains(aircraft)) {
      moved.add(aircraft);
    }
    if (aircraft.followed) {
      post(aircraft, new Moved(motion));
    }
  }

  void post(Node host, Signal signal) {
    mail.add(new Mail(host, signal));
  }

  void schedule(Node host, double time, Occurrence what) {
    calendar.add(host, time, what, null);
  }

  void timer(Node host, long purpose, Law delay, Occurrence what) {
    Occurrence.Hidden hidden = new Occurrence.Hidden(delay, now(), purpose);
    calendar.add(host, draw(host, hidden), what, hidden);
  }

  private double draw(Node host, Occurrence.Hidden timer) {
    double delay = timer.law().sampleFrom(now() - timer.start(), random(host, timer.purpose()));
    return Math.max(now(), timer.start() + delay);
  }

  void cancel(Node host, Predicate<Occurrence> which) {
    calendar.cancel(host, which);
  }

  RandomGenerator random(Node host, long purpose) {
    long taken = host.streams.get(purpose);
    host.streams = host.streams.with(purpose, taken + 1);
    return Keys.stream(Keys.of(Keys.of(Keys.of(stream, host.id()), purpose), taken));
  }

  Setup setup() {
    return setup;
  }

  Observer observer() {
    return observer;
  }

  Lookout lookout() {
    return lookout;
  }

  Modes modes() {
    return modes;
  }

  List<Node> airborne() {
    return airborne.all();
  }
}
