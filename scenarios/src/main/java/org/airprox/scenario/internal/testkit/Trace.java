package org.airprox.scenario.internal.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Mode;
import org.airprox.plugin.Listener;
import org.airprox.scenario.internal.assembly.Scenario;

/** All that can be seen of a running world, line by line. */
final class Trace implements Observer, Listener.Totals {
  /** Put into words only when two traces differ. */
  private record Line(double time, String traffic, int number, Object what) {
    @Override
    public String toString() {
      return "at " + time + " s, " + traffic + " " + number + ": " + what;
    }
  }

  private final Scenario scenario;
  private final List<Object> lines = new ArrayList<>();

  Trace(Scenario scenario) {
    this.scenario = scenario;
  }

  List<Object> lines() {
    return lines;
  }

  private void note(double time, Entity host, Object what) {
    lines.add(new Line(time, host.traffic(), host.number(), what));
  }

  @Override
  public void entered(int watch, Entity one, Entity other, boolean first, double time) {
    note(time, one, "in volume " + watch + " with " + other);
    if (watch < scenario.events().size()) {
      String name = scenario.events().get(watch).name();
      scenario.listeners().forEach(listener -> listener.event(name, one, other, time, this));
    }
  }

  @Override
  public void launched(Entity aircraft, double time) {
    note(time, aircraft, "starts");
  }

  @Override
  public void ended(Entity aircraft, double time) {
    note(time, aircraft, "ends");
    scenario.listeners().forEach(listener -> listener.ended(aircraft, time, this));
  }

  @Override
  public void flew(Entity aircraft, double from, double to) {
    note(to, aircraft, aircraft.motion().at(to));
  }

  @Override
  public void switched(Entity host, Mode mode, boolean on, double time) {
    note(time, host, mode.name() + (on ? " on" : " off"));
    scenario.listeners().forEach(listener -> listener.switched(host, mode, on, time, this));
  }

  @Override
  public void counted(Entity host, String total, double amount) {
    add(total, amount);
  }

  @Override
  public void add(String total, double amount) {
    lines.add(total + " + " + amount);
  }

  @Override
  public void logged(Entity host, String agent, Supplier<String> text, double time) {
    note(time, host, agent + ": " + text.get());
  }
}
