package org.airprox.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Encounter;
import org.airprox.daa.Resolution;
import org.airprox.geo.Point;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Offset;
import org.airprox.model.flight.Route;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Signal;
import org.airprox.model.kernel.Volume;
import org.airprox.scenario.Figure;
import org.airprox.scenario.Simulation;
import org.airprox.scenario.SimulationResult;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.result.Hit;
import org.airprox.scenario.internal.result.Replay;
import org.airprox.scenario.internal.sampling.Totals;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of registration, used as a scenario file would use it. */
class RegistryTest {
  public record Size(
      @Setting(help = "A length.", unit = Dimension.LENGTH, range = Range.POSITIVE) double size) {}

  public record Chance(@Setting(help = "A chance.", range = Range.PROBABILITY) double chance) {}

  public record Lane(@Setting(help = "Start.") String from, @Setting(help = "End.") String to) {}

  /** While its mode is on, its aircraft flies 100 m too low. */
  record Sag(Mode mode) implements Agent<Boolean> {
    @Override
    public String name() {
      return mode.name();
    }

    @Override
    public List<Mode> modes() {
      return List.of(mode);
    }

    @Override
    public Boolean start(Context context) {
      boolean on = context.self().isOn(mode);
      if (on && context.self() != context.region()) {
        context.log(() -> "sags");
        context.publish(Offset.sensed("sag", context.now(), new Kinematics(0, 0, -100, 0, 0, 0)));
      }
      return on;
    }

    @Override
    public Boolean on(Signal signal, Boolean state, Context context) {
      return state;
    }
  }

  /** Climbs to a given altitude whenever it sees any traffic. */
  record Climb(double to, boolean mustAct) implements AvoidanceLogic, AvoidanceLogic.Advice {
    @Override
    public Advice advise(Encounter encounter, Memory memory) {
      return new Climb(to, !encounter.traffic().isEmpty());
    }

    @Override
    public Reach reach() {
      return new Reach(2000, 1000, 60, 60, 60, 0);
    }

    @Override
    public double turnRate(double airspeed) {
      return 0.1;
    }

    @Override
    public double verticalRate() {
      return 5;
    }

    @Override
    public int alertLevel() {
      return mustAct ? 1 : 0;
    }

    @Override
    public Resolution direction() {
      return Resolution.CLEAR;
    }

    @Override
    public Resolution altitude() {
      return new Resolution(true, Double.NaN, to, true);
    }

    @Override
    public Memory memory() {
      return Memory.BLANK;
    }
  }

  record Tally(double each) implements Listener {
    @Override
    public void event(String name, Entity one, Entity other, double time, Totals totals) {
      totals.add(name, each);
    }

    @Override
    public void switched(Entity host, Mode mode, boolean on, double time, Totals totals) {
      totals.add(mode.name(), 1);
    }

    @Override
    public void ended(Entity aircraft, double time, Totals totals) {
      totals.add("ended", 1);
    }
  }

  record Everything() implements Plugin {
    @Override
    public void register(Registry registry) {
      registry.onBoard(
          "sag",
          Chance.class,
          (s, site) -> new Sag(new Mode("sag", new Failure.PerFlight(s.chance()))));
      registry.regional(
          "fog",
          Chance.class,
          (s, site) -> new Sag(new Mode("fog", new Failure.PerFlight(s.chance()))));
      registry.mission("shuttle", Lane.class, Everything::shuttle);
      registry.avoidance("climb", Size.class, (s, site) -> new Climb(s.size(), false));
      registry.volume("ball", Size.class, (s, site) -> Volume.sphere(s.size()));
      registry.listener("tally", Size.class, (s, site) -> new Tally(s.size()));
    }

    private static Mission shuttle(Lane lane, Site site) {
      if (lane.from().equals(lane.to())) {
        throw site.error("goes nowhere");
      }
      Point from = site.area(lane.from()).centre();
      Point to = site.area(lane.to()).centre();
      return planning -> {
        double z = planning.altitude(0);
        return new Route(from.x(), from.y(), z, List.of(Leg.cruise(to.x(), to.y(), z)), true);
      };
    }
  }

  /** Two flights meet head-on, one 100 m above the other. */
  private static final Simulation MEETING =
      Simulation.parse(
              """
              {"format": 1, "duration": "1 h", "estimate": {"method": "mc"},
               "areas": {"west": {"point": {"lat": 47, "lon": 7.9}},
                         "east": {"point": {"lat": 47, "lon": 8.1}}},
               "aircraft": {"a": {"diameter": "4 m", "height": "1 m", "cruise_speed": "30 m/s"}},
               "traffic": {
                 "high": {"mission": "shuttle", "shuttle": {"from": "west", "to": "east"},
                          "aircraft": "a", "altitude": "200 m", "count": 1},
                 "low": {"mission": "transit", "from": "east", "to": "west",
                         "aircraft": "a", "altitude": "100 m", "count": 1}},
               "events": {"near": {"ball": {"size": "330 ft"}}, "collision": {"collision": true}}}
              """)
          .with(new Everything())
          .threads(1)
          .particles(20);

  private static double near(Simulation simulation) {
    return simulation.run().event("near").pairsPerFrame().mean();
  }

  @Test
  void aMissionAndAVolumeWithUnits() {
    assertThat(near(MEETING)).isEqualTo(1);
    assertThat(near(MEETING.set("events.near.ball.size", "327 ft"))).isZero();
  }

  @Test
  void aVolumeAsALevel() {
    Simulation split =
        MEETING.set(
            "estimate", "{\"method\": \"ips\", \"levels\": [{\"ball\": {\"size\": \"1 km\"}}]}");
    assertThat(split.run().toJson()).contains("\"horizontal_m\": 1000.0", "\"survivors\": 20");
  }

  @Test
  void anAvoidanceLogic() {
    assertThat(near(MEETING.set("traffic.high.daa.climb.size", "0.3 km"))).isZero();
  }

  @Test
  void agentsAndAListener() {
    SimulationResult result =
        MEETING
            .set("traffic.high.sag.chance", "100 %")
            .set("region.fog.chance", "1")
            .set("tally.size", "2 km")
            .run();
    Map<String, Figure> shares = result.event("collision").byCondition();
    assertThat(shares.get("sag").mean()).isEqualTo(0.5);
    assertThat(shares.get("fog").mean()).isEqualTo(1);
    assertThat(result.totals().get("collision").mean()).isEqualTo(2000);
    assertThat(result.totals().get("fog").mean()).isEqualTo(1);
    assertThat(result.totals().get("ended").mean()).isEqualTo(2);
  }

  @Test
  void allSixPassTheTestKit() {
    Simulation all =
        MEETING
            .set("traffic.high.sag.chance", "1e-6")
            .set("region.fog.chance", "0.5")
            .set("tally.size", "1 m")
            .set("traffic.high.daa.climb.size", "300 m");
    assertThat(PluginTestKit.check(new Everything(), all)).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({
    "traffic.high.sag.chance, 2, sag.chance",
    "region.fog.chanse, 1, chance",
    "traffic.high.shuttle.to, west, goes nowhere",
    "traffic.high.shuttle.to, north, north",
    "traffic.high.daa.climb.size, 300, climb.size",
    "events.near.ball.size, 3 s, ball.size",
    "tally.size, -1 m, tally.size"
  })
  void badSettingsAreRefusedByName(String path, String value, String words) {
    assertThatThrownBy(() -> MEETING.set(path, value).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"daa", "free_flight", "My.Key"})
  void aKeyThatCannotBeUsedIsRefused(String key) {
    Plugin clash =
        registry -> registry.onBoard(key, Chance.class, (s, site) -> new Sag(Mode.named("x")));
    assertThatThrownBy(() -> MEETING.with(clash).run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(key);
  }

  @Test
  void taggedPairsFindARareModeAndReplayShowsIt() {
    Simulation poisson =
        MEETING
            .set("traffic.high.sag.chance", "1e-7")
            .set("estimate.method", "pair")
            .set("events.near", "null");
    poisson = poisson.set("events.collision.between", "[\"high\", \"low\"]");
    for (String traffic : List.of("traffic.high", "traffic.low")) {
      poisson = poisson.set(traffic + ".count", "null").set(traffic + ".mean_interval", "10 h");
    }
    Scenario scenario =
        Assembly.of(
            Document.of(poisson.toJson(), Path.of(""), "test"),
            new Assembly.Options(poisson.plugins(), null, false));
    Estimate estimate =
        new Estimation(scenario, Request.of(1, 1).withParticles(4000L).withBudget(1e6)).run();

    // Two flights meet if they start within one flight time of each other.
    double flight = scenario.longestFlight();
    double meetings = (2 * flight * 3600 - flight * flight) / (36_000.0 * 36_000);
    Interval pairs = estimate.event("collision").pairsPerFrame();
    assertThat(pairs.relativeHalfWidth()).isLessThan(0.2);
    assertThat(pairs.mean()).isCloseTo(1e-7 * meetings, within(3.3 * pairs.standardError()));
    assertThat(estimate.event("collision").shares("condition")).containsKey("sag");

    Replay replay = Replay.of(scenario, estimate.job(), Hit.sample(estimate).get(0));
    assertThat(replay.timeline()).extracting(Replay.Line::text).contains("sag on", "sags");
  }
}
