package org.airprox.scenario.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.ModeScript;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Paths;
import org.airprox.scenario.internal.settings.Document;

/** One frame of a small scenario, and all that happened in it. */
final class Sky implements Observer {
  /** Two drones meet head-on after about 200 s, over the frame's origin. {@code a} flies east. */
  private static final String HEAD_ON =
      """
      {"format": 1, "duration": "10 s",
       "areas": {"west": {"point": {"lat": 0, "lon": -0.054}},
                 "east": {"point": {"lat": 0, "lon": 0.054}}},
       "aircraft": {"drone": {"diameter": "4 m", "height": "1 m", "cruise_speed": "30 m/s",
                              "climb_rate": "4 m/s", "descent_rate": "2 m/s"}},
       "traffic": {
         "a": {"mission": "transit", "aircraft": "drone", "from": "west", "to": "east",
               "count": 1, "altitude": "600 m"},
         "b": {"mission": "transit", "aircraft": "drone", "from": "east", "to": "west",
               "count": 1, "altitude": "600 m"}},
       "events": {"proximity": {"horizontal": "50 m", "vertical": "15 m"}}}
      """;

  /** 0.108 degrees along the equator of WGS84, m. */
  static final double LENGTH = Math.toRadians(0.108) * 6_378_137;

  static final double MEETING = LENGTH / 60;
  static final String ALONE = "traffic.b=null";
  static final String TAXI = "traffic.a.mission=air_taxi";
  static final String DAA = "traffic.a.daa.config=enroute";
  static final String ALWAYS = "{'probability': 1, 'mean_duration': '1 h'}";

  /** For a mode that a script switches. */
  static final String NEVER = "{'probability': 0, 'mean_duration': '1e9 s'}";

  private static final long MOST_WORK = 200_000;

  record Switch(String host, String mode, boolean on, double time) {}

  final List<Trail> trails = new ArrayList<>();
  final List<Switch> switches = new ArrayList<>();
  int events;
  private final Map<Long, Trail> byId = new HashMap<>();

  /** Each change is {@code path=value}, with single quotes for double ones. */
  static Document document(String... changes) {
    Document document = Document.of(HEAD_ON, Path.of(""), "test");
    for (String change : changes) {
      String[] parts = change.split("=", 2);
      document = document.with(parts[0], parts[1].replace('\'', '"'));
    }
    return document;
  }

  static Scenario scenario(String... changes) {
    return Assembly.of(document(changes), new Assembly.Options(List.of(), null, false));
  }

  static Sky fly(String... changes) {
    return fly(scenario(changes), 1);
  }

  static Sky fly(Scenario scenario, long seed) {
    return fly(scenario, seed, Map.of());
  }

  /** Flies with a mode of flight {@code a}, or of the region, on between two times. */
  static Sky failing(String mode, double from, double to, String... changes) {
    long host = mode.startsWith("region.") ? World.REGION : Keys.flight("a", 1);
    return fly(
        scenario(changes),
        1,
        Map.of(new ModeScript.Target(host, mode), new ModeScript(false, List.of(from, to), to)));
  }

  private static Sky fly(Scenario scenario, long seed, Map<ModeScript.Target, ModeScript> scripts) {
    Sky sky = new Sky();
    World world = new World(Paths.plain(scenario).setup(), 0, seed, scripts, sky);
    world.run(() -> world.work() > MOST_WORK);
    assertThat(world.isOver()).as("every flight has ended by %s s", world.now()).isTrue();
    return sky;
  }

  static String[] and(String[] changes, String... more) {
    return Stream.concat(Stream.of(changes), Stream.of(more)).toArray(String[]::new);
  }

  Trail of(String traffic) {
    return trails.stream().filter(each -> each.traffic.equals(traffic)).findFirst().orElseThrow();
  }

  Trail a() {
    return of("a");
  }

  /** When {@code a} first left its route; infinite if it never did. */
  double avoidsAt() {
    return times("avoiding", true).stream().findFirst().orElse(Double.POSITIVE_INFINITY);
  }

  List<Double> times(String mode, boolean on) {
    return switches.stream()
        .filter(each -> !each.host().equals("b") && each.mode().equals(mode) && each.on() == on)
        .map(Switch::time)
        .toList();
  }

  private Trail trail(Entity aircraft) {
    return Objects.requireNonNull(byId.get(aircraft.id()));
  }

  @Override
  public void launched(Entity aircraft, double time) {
    Trail trail = new Trail(aircraft.traffic(), aircraft.get(FlightPlan.class), time);
    byId.put(aircraft.id(), trail);
    trails.add(trail);
  }

  @Override
  public void flew(Entity aircraft, double from, double to) {
    trail(aircraft).pieces.add(new Trail.Stretch(aircraft.motion(), from, to));
  }

  @Override
  public void ended(Entity aircraft, double time) {
    trail(aircraft).end = time;
  }

  @Override
  public void entered(int watch, Entity one, Entity other, boolean first, double time) {
    events++;
  }

  @Override
  public void switched(Entity host, Mode mode, boolean on, double time) {
    switches.add(new Switch(host.traffic(), mode.name(), on, time));
  }

  @Override
  public void logged(Entity host, String agent, Supplier<String> text, double time) {
    Trail trail = byId.get(host.id());
    if (trail != null && text.get().startsWith("alert, ")) {
      trail.firstAlert = Math.min(trail.firstAlert, time);
    }
  }
}
