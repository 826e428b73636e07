package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Phase;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.flight.FlightPlan.Fix;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;

/** Follows one flight, and keeps the parts of it that lie outside a cylinder around its plan. */
final class Trail implements Observer {
  /** Between two looks at the flight, s. */
  private static final double STEP = 2;

  private final long flight;
  private final double called;
  private final List<Piece> plan;
  private final Closeness margin;
  private final List<Piece> detour = new ArrayList<>();

  /** The fixes that the piece in the making must stay near, timed from the call. */
  private final List<Fix> run = new ArrayList<>();

  private int steps;
  private int planned;
  private boolean ended;

  Trail(Sketch sketch, double called, Closeness margin) {
    this.flight = Keys.flight(sketch.launch().blueprint().name(), sketch.launch().number());
    this.called = called;
    this.plan = sketch.path();
    this.margin = margin;
  }

  boolean hasEnded() {
    return ended;
  }

  /** In straight pieces, which stray from the flight by about half of the margin at most. */
  List<Piece> detour() {
    return List.copyOf(detour);
  }

  @Override
  public void flew(Entity aircraft, double from, double to) {
    if (aircraft.id() != flight) {
      return;
    }
    steps = Math.max(steps, (int) Math.ceil((from - called) / STEP));
    for (; called + steps * STEP < to; steps++) {
      pass(aircraft, steps * STEP);
    }
  }

  @Override
  public void ended(Entity aircraft, double time) {
    if (aircraft.id() == flight) {
      if (!run.isEmpty() && time - called > last().time()) {
        pass(aircraft, time - called);
      }
      close();
      ended = true;
    }
  }

  private void pass(Entity aircraft, double time) {
    Phase phase = aircraft.get(Flight.class).phase();
    Kinematics at = aircraft.motion().at(called + time);
    Fix fix = new Fix(time, at.x(), at.y(), at.z(), phase == Phase.CLIMB || phase == Phase.DESCENT);
    if (isOnPlan(fix)) {
      close();
      return;
    }
    if (run.size() > 1 && (fix.vertical() != last().vertical() || !isStraightTo(fix))) {
      Fix corner = last();
      close();
      run.add(corner);
    }
    run.add(fix);
  }

  private boolean isOnPlan(Fix fix) {
    while (planned < plan.size() && plan.get(planned).end() < fix.time()) {
      planned++;
    }
    return planned < plan.size() && isWithin(1, plan.get(planned), fix);
  }

  private boolean isStraightTo(Fix next) {
    Piece chord = chord(next);
    // A bend shows in the middle or near the end, and trying every fix would cost the square.
    return isWithin(0.5, chord, run.get(run.size() / 2))
        && isWithin(0.25, chord, last())
        && isWithin(0.5, chord, run.get(run.size() * 7 / 8));
  }

  private boolean isWithin(double share, Piece piece, Fix fix) {
    Kinematics on = piece.from().after(fix.time() - piece.start());
    double dx = fix.x() - on.x();
    double dy = fix.y() - on.y();
    return Math.sqrt(dx * dx + dy * dy) <= share * margin.radius()
        && Math.abs(fix.z() - on.z()) <= share * margin.halfHeight();
  }

  private Piece chord(Fix to) {
    Fix from = run.get(0);
    Piece.Stage stage = to.vertical() ? Piece.Stage.VERTICAL : Piece.Stage.EN_ROUTE;
    return new Piece(from.time(), to.time() - from.time(), Piece.towards(from, to), stage);
  }

  private Fix last() {
    return run.get(run.size() - 1);
  }

  private void close() {
    if (run.size() > 1) {
      detour.add(chord(last()));
    }
    run.clear();
  }
}
