package org.airprox.scenario.internal.capacity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.fleet.Intruder;
import org.airprox.scenario.internal.ground.GroundModel;
import org.airprox.scenario.internal.ground.Toll;
import org.airprox.scenario.internal.sampling.Paths;

/**
 * Runs one frame with a set number of aircraft and intruders in place of the Poisson demand.
 * Timetabled traffic flies as the scenario has it. The first aircraft of a run are the same however
 * many follow, so cases differ by what was added and by nothing else.
 */
final class Hour {
  private static final double SECONDS = 3600;

  private final Scenario scenario;
  private final GroundModel model;
  private final Setup setup;
  private final List<Traffic> planned;
  private final List<Traffic> intruding;

  Hour(Scenario scenario) {
    this.scenario = scenario;
    this.model = GroundModel.of(scenario);
    this.planned = poisson(scenario, false);
    this.intruding = poisson(scenario, true);
    List<Agent<?>> agents = new ArrayList<>(scenario.region().agents());
    agents.replaceAll(
        agent ->
            agent instanceof Demand demand && demand.traffic().isPoisson()
                ? new Demand(demand.traffic(), 0)
                : agent);
    Setup usual = Paths.plain(scenario).setup();
    this.setup =
        new Setup(
            new Blueprint(scenario.region().name(), agents),
            usual.duration(),
            usual.watches(),
            usual.space(),
            usual.cell());
  }

  /** The traffics with Poisson demand that are intruders, or that are not. */
  static List<Traffic> poisson(Scenario scenario, boolean intruders) {
    return scenario.traffics().stream()
        .filter(Traffic::isPoisson)
        .filter(
            each ->
                intruders
                    == (Objects.requireNonNull(scenario.file().traffic().get(each.name()))
                            .extras()
                            .get(Intruder.class)
                        != null))
        .toList();
  }

  RiskCase.Run run(int aircraft, int intruders, long key) {
    Account account = new Account();
    World world = new World(setup, 0, key, Map.of(), account);
    add(planned, aircraft, Keys.of(key, "aircraft"), world);
    add(intruding, intruders, Keys.of(key, "intruders"), world);
    world.run(() -> false);
    return new RiskCase.Run(
        account.worst,
        account.fatalities,
        account.seconds / SECONDS,
        account.unknown / SECONDS,
        account.byBarrier,
        account.collided);
  }

  /** Each flight is of a traffic drawn in proportion to its demand, at a uniform time. */
  private void add(List<Traffic> traffics, int flights, long key, World world) {
    double rates = 0;
    for (Traffic traffic : traffics) {
      rates += 1 / traffic.meanInterval();
    }
    for (int number = 1; number <= flights; number++) {
      RandomGenerator random = Keys.stream(Keys.of(key, number));
      double left = random.nextDouble() * rates;
      int chosen = 0;
      while (chosen < traffics.size() - 1 && left >= 1 / traffics.get(chosen).meanInterval()) {
        left -= 1 / traffics.get(chosen++).meanInterval();
      }
      double time = random.nextDouble() * scenario.duration();
      world.signalRegion(new Demand.Added(traffics.get(chosen).draw(number, random)), time);
    }
  }

  /** Gives each aircraft the expected fatalities of its own falls. */
  private final class Account implements Observer {
    private final Map<Long, Double> inConflicts = new HashMap<>();
    private double worst;
    private double fatalities;
    private double seconds;
    private double unknown;
    private double byBarrier;
    private int collided;

    @Override
    public void entered(int watch, Entity one, Entity other, boolean first, double time) {
      Kinematics a = one.motion().at(time);
      Kinematics b = other.motion().at(time);
      if (!scenario.counting().includes(time, (a.x() + b.x()) / 2, (a.y() + b.y()) / 2)) {
        return;
      }
      String event = scenario.events().get(watch).name();
      collided += model.isCollision(event, one.traffic(), other.traffic()) ? 2 : 0;
      double chance = model.barrier(event, one.traffic(), other.traffic());
      if (chance > 0) {
        byBarrier += 2 * chance;
        inConflicts.merge(one.id(), chance * model.fall(one, time).total(), Double::sum);
        inConflicts.merge(other.id(), chance * model.fall(other, time).total(), Double::sum);
      }
    }

    @Override
    public void ended(Entity aircraft, double time) {
      Toll toll = model.flown(aircraft, time);
      double expected =
          toll.total() * model.hazard(aircraft.traffic()).crashRate()
              + inConflicts.getOrDefault(aircraft.id(), 0.0);
      fatalities += expected;
      seconds += toll.weight();
      unknown += toll.overUnknown();
      if (toll.weight() > 0) {
        worst = Math.max(worst, expected / toll.weight() * SECONDS);
      }
    }
  }
}
