package org.airprox.scenario.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.airprox.input.InputException;
import org.airprox.ips.Splittable;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.World;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.assembly.Scenario;

/** Follows the aircraft of one hit through a replay. */
final class Tracer implements Observer, Splittable.Tally {
  private final Scenario scenario;
  private final Hit hit;
  private final Map<Long, Replay.Track> tracks = new LinkedHashMap<>();
  private final List<Replay.Line> timeline = new ArrayList<>();
  private boolean found;

  Tracer(Scenario scenario, Hit hit) {
    this.scenario = scenario;
    this.hit = hit;
    for (int i = 1; i <= hit.aircraft(); i++) {
      String traffic = hit.label("traffic", i);
      int number = hit.flight(i);
      String name =
          traffic + " " + (number > 0 ? String.valueOf(number) : number == -1 ? "A" : "B");
      tracks.put(Keys.flight(traffic, number), new Replay.Track(name, new ArrayList<>()));
    }
  }

  Replay finish() {
    if (!found) {
      throw new InputException(
          "hit " + hit.id(),
          "the replay does not come to the same hit. Was the run made with another release, or on another kind of machine?");
    }
    if (hit.aircraft() == 1) {
      timeline.add(
          new Replay.Line(
              hit.time(), tracks.values().iterator().next().aircraft(), "event", hit.event()));
    }
    timeline.sort(Comparator.comparingDouble(Replay.Line::time));
    return new Replay(hit, List.copyOf(tracks.values()), List.copyOf(timeline));
  }

  @Override
  public void add(String total, double amount) {}

  @Override
  public void mark(String total, Map<String, Double> numbers, Map<String, String> labels) {
    found |= total.equals(hit.mark().total()) && numbers.equals(hit.mark().numbers());
  }

  @Override
  public void flew(Entity aircraft, double from, double to) {
    Replay.Track track = tracks.get(aircraft.id());
    if (track == null) {
      return;
    }
    TreeSet<Double> times = new TreeSet<>(List.of(from, to));
    for (double second = Math.ceil(from); second < to; second++) {
      times.add(second);
    }
    if (hit.time() > from && hit.time() < to) {
      times.add(hit.time());
    }
    List<Replay.Sample> samples = track.samples();
    for (double time : times) {
      if (samples.isEmpty() || time > samples.get(samples.size() - 1).time()) {
        samples.add(new Replay.Sample(time, aircraft.motion().at(time)));
      }
    }
  }

  @Override
  public void launched(Entity aircraft, double time) {
    logged(aircraft, "flight", () -> "starts", time);
  }

  @Override
  public void ended(Entity aircraft, double time) {
    logged(aircraft, "flight", () -> "ends", time);
  }

  @Override
  public void switched(Entity host, Mode mode, boolean on, double time) {
    if (host.id() == World.REGION) {
      timeline.add(new Replay.Line(time, "region", "mode", mode.name() + (on ? " on" : " off")));
    }
    logged(host, "mode", () -> mode.name() + (on ? " on" : " off"), time);
  }

  @Override
  public void logged(Entity host, String agent, Supplier<String> text, double time) {
    Replay.Track track = tracks.get(host.id());
    if (track != null) {
      timeline.add(new Replay.Line(time, track.aircraft(), agent, text.get()));
    }
  }

  @Override
  public void entered(int watch, Entity one, Entity other, boolean first, double time) {
    if (watch < scenario.events().size()
        && tracks.containsKey(one.id())
        && tracks.containsKey(other.id())) {
      timeline.add(new Replay.Line(time, "both", "event", scenario.events().get(watch).name()));
    }
  }
}
