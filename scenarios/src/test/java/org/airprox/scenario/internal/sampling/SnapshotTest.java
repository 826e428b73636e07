package org.airprox.scenario.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.Snapshot;
import org.airprox.model.internal.engine.World;
import org.airprox.model.kernel.Entity;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Snapshots of the whole model: dense traffic with noise, links, failures and avoidance. */
class SnapshotTest {
  private static final class Diary implements Observer {
    final List<String> lines = new ArrayList<>();

    @Override
    public void flew(Entity aircraft, double from, double to) {
      lines.add(aircraft.id() + " " + to + " " + aircraft.motion().at(to));
    }

    @Override
    public void entered(int watch, Entity one, Entity other, boolean first, double time) {
      lines.add("entry " + watch + " " + one.id() + " " + other.id() + " " + time);
    }

    @Override
    public void logged(Entity host, String agent, Supplier<String> text, double time) {
      lines.add(agent + " " + host.id() + " " + time + " " + text.get());
    }
  }

  private static Setup setup(double cell) {
    String outage = "{\"probability\": 0.2, \"mean_duration\": \"30 s\"}";
    Document dense =
        Examples.document("paris-air-taxi")
            .with("duration", "8 min")
            .with("areas.bretigny.circle", "{\"lat\": 48.69, \"lon\": 2.21, \"radius\": \"900 m\"}")
            .with("traffic.taxis.mean_interval", "30 s")
            .with("traffic.taxis.daa.outage", outage)
            .with(
                "traffic.taxis.daa.parameters",
                "{\"hysteresis_time\": \"5 s\", \"alerting_m\": 2, \"alerting_n\": 4}")
            .with("traffic.taxis.daa.horizontal_zone", "400 m")
            .with("traffic.taxis.c2.outage", outage)
            .with("traffic.taxis.c2.uplink_delay", "{\"uniform\": [\"0.1 s\", \"1 s\"]}")
            .with("traffic.taxis.adsb.message_loss", "0.2")
            .with("traffic.taxis.gnss.position_error", "3 m")
            .with("region.gnss.outage", outage)
            .with("events.proximity", "{\"horizontal\": \"500 m\", \"vertical\": \"100 m\"}");
    Setup plain = Paths.plain(Assembly.of(dense)).setup();
    return new Setup(plain.region(), plain.duration(), plain.watches(), plain.space(), cell);
  }

  private static List<String> next(Function<Observer, World> restore) {
    Diary diary = new Diary();
    restore.apply(diary).runTo(700);
    return diary.lines;
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, 700})
  void aRestoredSnapshotGoesOnExactlyAsItsOriginal(double cell) {
    Diary diary = new Diary();
    World original = new World(setup(cell), 0, 7, Map.of(), diary);
    original.runTo(400);
    Snapshot snapshot = original.snapshot();
    diary.lines.clear();
    original.runTo(700);
    for (String kind : List.of("entry", "daa", "pilot")) {
      assertThat(diary.lines).anyMatch(line -> line.startsWith(kind));
    }
    assertThat(next(snapshot::resume)).isEqualTo(diary.lines);
  }

  @Test
  void runningACloneChangesNeitherItsParentNorItsSiblings() {
    Setup setup = setup(Double.POSITIVE_INFINITY);
    Diary diary = new Diary();
    World parent = new World(setup, 0, 7, Map.of(), diary);
    parent.runTo(400);
    Snapshot snapshot = parent.snapshot();
    List<String> first = next(observer -> snapshot.branch(1, observer));
    assertThat(next(observer -> snapshot.branch(2, observer))).isNotEqualTo(first);
    assertThat(next(observer -> snapshot.branch(1, observer))).isEqualTo(first);
    parent.runTo(700);
    assertThat(diary.lines).isEqualTo(next(observer -> new World(setup, 0, 7, Map.of(), observer)));
  }
}
