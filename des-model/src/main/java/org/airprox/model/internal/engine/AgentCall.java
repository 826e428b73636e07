package org.airprox.model.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Moved;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Signal;
import org.airprox.model.kernel.Volume;

/** The context of a call to one agent, or to each of a host's agents in turn. */
final class AgentCall implements Context {
  private final World world;
  private final Node host;
  private int slot;

  AgentCall(World world, Node host, int slot) {
    this.world = world;
    this.host = host;
    this.slot = slot;
  }

  void start() {
    host.store(slot, agent().start(this));
  }

  /** Gives a signal to this agent and all later ones; a change of motion only to those that ask. */
  void broadcast(Signal signal) {
    List<Agent<?>> agents = host.launch.blueprint().agents();
    for (; slot < agents.size(); slot++) {
      Agent<?> agent = agents.get(slot);
      if (!(signal instanceof Moved) || agent.followsMotion()) {
        host.store(slot, deliver(agent, signal));
      }
    }
  }

  void deliver(Signal signal) {
    host.store(slot, deliver(agent(), signal));
  }

  // A slot holds nothing but what its own agent returned.
  @SuppressWarnings("unchecked")
  private <S> S deliver(Agent<S> agent, Signal signal) {
    S state = (S) Objects.requireNonNull(host.states[slot], "an agent's state may not be null");
    return agent.on(signal, state, this);
  }

  private Agent<?> agent() {
    return host.launch.blueprint().agents().get(slot);
  }

  private long key(String purpose) {
    return Keys.of(agent().name().hashCode(), purpose);
  }

  private Node aircraftOnly(String action) {
    if (host == world.region()) {
      throw new IllegalStateException(agent().name() + ": only an aircraft can " + action);
    }
    return host;
  }

  @Override
  public double now() {
    return world.now();
  }

  @Override
  public Entity self() {
    return host;
  }

  @Override
  public Entity region() {
    return world.region();
  }

  @Override
  public RandomGenerator random(String purpose) {
    return world.random(host, key(purpose));
  }

  @Override
  public void at(double time, Signal signal) {
    world.schedule(host, time, new Occurrence.Delivery(host.serial, slot, signal));
  }

  @Override
  public void timer(String purpose, Law delay, Signal signal) {
    world.timer(host, key(purpose), delay, new Occurrence.Delivery(host.serial, slot, signal));
  }

  @Override
  public void whenNear(Volume volume, Signal signal) {
    world.lookout().arm(aircraftOnly("set an alarm"), new Node.Alarm(slot, volume, signal));
  }

  @Override
  public void cancel(Signal signal) {
    world.cancel(
        host,
        what ->
            what instanceof Occurrence.Delivery d
                && d.agent() == slot
                && d.signal().equals(signal));
    world.lookout().disarm(host, alarm -> alarm.agent() == slot && alarm.signal().equals(signal));
  }

  @Override
  public void tell(Entity other, Signal signal) {
    world.post((Node) other, signal);
  }

  @Override
  public void set(Mode mode, boolean on) {
    int index = host.launch.blueprint().modes().indexOf(mode);
    if (index < 0 || mode.law() != null) {
      throw new IllegalArgumentException(
          agent().name() + " cannot set " + mode.name() + ": it must be in modes(), with no law");
    }
    if (host.isOn(index) != on) {
      world.modes().flip(host, index);
    }
  }

  @Override
  public List<Entity> aircraft() {
    return world.aircraft();
  }

  @Override
  public List<Entity> nearby(double range) {
    return nearby(range, pair -> true);
  }

  @Override
  public List<Entity> nearby(double range, Predicate<Relative> which) {
    return world.lookout().nearby(aircraftOnly("have neighbours"), range, which);
  }

  @Override
  public Relative relative(Entity other) {
    Motion own = aircraftOnly("have neighbours").motion;
    return world.setup().space().between(own.at(now()), other.motion().at(now()));
  }

  @Override
  public void move(Motion motion) {
    world.move(aircraftOnly("move"), motion);
  }

  @Override
  public void launch(Launch launch, double time) {
    world.launch(launch, time);
  }

  @Override
  public void end() {
    world.post(aircraftOnly("end its flight"), World.Order.END);
  }

  @Override
  public void count(String total, double amount) {
    world.observer().counted(host, total, amount);
  }

  @Override
  public void log(Supplier<String> text) {
    world.observer().logged(host, agent().name(), text, now());
  }
}
