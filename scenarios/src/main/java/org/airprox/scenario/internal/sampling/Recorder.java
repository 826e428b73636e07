package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.airprox.geo.Point;
import org.airprox.ips.Splittable;
import org.airprox.model.flight.Flight;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Relative;
import org.airprox.plugin.Listener;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/** Turns what happens in one stage of one particle into totals. */
final class Recorder implements Observer, Listener.Totals {
  private final Scenario scenario;
  private final Paths.Role role;
  private final Opening opening;
  private final boolean tuning;
  private final Splittable.Tally tally;
  private final Observer tracer;
  private final Map<String, double[]> flown = new LinkedHashMap<>();
  private final Map<String, double[]> counted = new LinkedHashMap<>();
  private @Nullable World world;
  private long had;
  private boolean taggedEnded;

  /** Takes, as bits, the events that the particle's frame has already had. */
  Recorder(Paths paths, Opening opening, long had, Splittable.Tally tally, Observer tracer) {
    this.scenario = paths.scenario();
    this.role = paths.role();
    this.tuning = paths.tuning();
    this.opening = opening;
    this.had = had;
    this.tally = tally;
    this.tracer = tracer;
  }

  void attach(World running) {
    world = running;
  }

  long had() {
    return had;
  }

  boolean taggedEnded() {
    return taggedEnded;
  }

  /** Hands in the totals that were gathered here because they change often. */
  void flush() {
    flown.forEach(
        (traffic, sums) -> {
          tally.add(Totals.flights(traffic), sums[0]);
          tally.add(Totals.seconds(traffic), sums[1]);
        });
    counted.forEach((total, sum) -> tally.add(total, sum[0]));
  }

  private boolean wholeFrame() {
    return role != Paths.Role.PAIRS;
  }

  private double[] flown(Entity aircraft) {
    return flown.computeIfAbsent(aircraft.traffic(), any -> new double[2]);
  }

  @Override
  public void launched(Entity aircraft, double time) {
    if (wholeFrame() && scenario.counting().includes(time)) {
      flown(aircraft)[0]++;
    }
    tracer.launched(aircraft, time);
  }

  @Override
  public void flew(Entity aircraft, double from, double to) {
    if (wholeFrame()) {
      flown(aircraft)[1] += scenario.counting().seconds(aircraft.motion(), from, to);
    }
    tracer.flew(aircraft, from, to);
  }

  @Override
  public void ended(Entity aircraft, double time) {
    taggedEnded |= aircraft.number() < 0;
    if (wholeFrame()) {
      scenario.listeners().forEach(listener -> listener.ended(aircraft, time, this));
    }
    tracer.ended(aircraft, time);
  }

  @Override
  public void switched(Entity host, Mode mode, boolean on, double time) {
    if (wholeFrame()) {
      scenario.listeners().forEach(listener -> listener.switched(host, mode, on, time, this));
    }
    tracer.switched(host, mode, on, time);
  }

  @Override
  public void logged(Entity host, String agent, Supplier<String> text, double time) {
    tracer.logged(host, agent, text, time);
  }

  @Override
  public void counted(Entity host, String total, double amount) {
    if (!wholeFrame()) {
      return;
    }
    if (total.startsWith(Demand.total(""))) {
      counted.computeIfAbsent(total, any -> new double[1])[0] += amount;
      return;
    }
    for (int i = 0; i < scenario.events().size(); i++) {
      EventDefinition event = scenario.events().get(i);
      if (event.solo() && total.equals(EventDefinition.soloTotal(event.name()))) {
        if (event.covers(host.traffic())) {
          happened(i, List.of(host), Objects.requireNonNull(world).now());
        }
        return;
      }
    }
    if (scenario.counting().includes(world == null ? opening.start() : world.now())) {
      add(total, amount);
    }
  }

  @Override
  public void add(String total, double amount) {
    counted.computeIfAbsent(Totals.CUSTOM + total, any -> new double[1])[0] += amount;
  }

  @Override
  public void entered(int watch, Entity one, Entity other, boolean first, double time) {
    if (watch < scenario.events().size()) {
      happened(watch, List.of(one, other), time);
    }
    tracer.entered(watch, one, other, first, time);
  }

  private void happened(int event, List<Entity> aircraft, double time) {
    Kinematics at = aircraft.get(0).motion().at(time);
    Relative apart =
        scenario.space().between(at, aircraft.get(aircraft.size() - 1).motion().at(time));
    double x = Space.nearest(at.x() + apart.x() / 2, scenario.space().width());
    double y = Space.nearest(at.y() + apart.y() / 2, scenario.space().depth());
    Claim claim = opening.claim();
    if (!scenario.counting().includes(time, x, y) || (claim != null && !claim.holds())) {
      return;
    }
    if (wholeFrame()) {
      if ((had >>> event & 1) == 0) {
        had |= 1L << event;
        tally.add(role == Paths.Role.FRAMES ? Totals.frames(event) : Totals.plainFrames(event), 1);
      }
    }
    if (role == Paths.Role.EXPOSURE) {
      return;
    }
    // Listeners hear the hits that make the estimate, so their totals are as sharp as it is.
    if (aircraft.size() == 2) {
      String name = scenario.events().get(event).name();
      scenario
          .listeners()
          .forEach(each -> each.event(name, aircraft.get(0), aircraft.get(1), time, this));
    }
    tally.add(Totals.pairs(event), 1);
    if (claim != null && claim.isDetour()) {
      tally.add(Totals.detours(event), 1);
    }
    if (tuning) {
      opening
          .choices()
          .forEach(choice -> tally.add(Totals.moment(event, choice), opening.weight()));
      return;
    }
    Map<String, Double> numbers =
        new HashMap<>(Map.of("time", time, "x", x, "y", y, "z", at.z() + apart.z() / 2));
    Map<String, String> labels = new HashMap<>();
    for (int i = 0; i < aircraft.size(); i++) {
      describe(event, aircraft.get(i), i + 1, numbers, labels);
    }
    Point place = new Point(x, y);
    scenario
        .places()
        .areas()
        .forEach(
            (name, area) -> {
              if (area.size() > 0 && area.contains(place)) {
                tally.add(Totals.by(event, "area") + name, 1);
              }
            });
    tally.mark(Totals.pairs(event), numbers, labels);
  }

  private void describe(
      int event,
      Entity aircraft,
      int which,
      Map<String, Double> numbers,
      Map<String, String> labels) {
    String phase = aircraft.get(Flight.class).phase().name().toLowerCase(Locale.ROOT);
    List<String> modes = new ArrayList<>(aircraft.modesOn());
    modes.addAll(Objects.requireNonNull(world).region().modesOn());
    tally.add(Totals.by(event, "traffic") + aircraft.traffic(), 1);
    tally.add(Totals.by(event, "phase") + phase, 1);
    for (String mode : modes.isEmpty() ? List.of("nominal") : modes) {
      tally.add(Totals.by(event, "condition") + mode, 1);
    }
    numbers.put("flight_" + which, (double) aircraft.number());
    labels.put("traffic_" + which, aircraft.traffic());
    labels.put("phase_" + which, phase);
    labels.put("modes_" + which, String.join(" ", modes));
  }
}
