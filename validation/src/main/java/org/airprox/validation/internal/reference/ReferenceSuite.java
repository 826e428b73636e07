package org.airprox.validation.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.validation.internal.check.Agreement;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Suite;

/** Shows that sleep, the neighbour grid and solving for crossings change no answer. */
public final class ReferenceSuite implements Suite {
  private static final String SOURCE = "plain reference";

  private record Both(PlainFrame plain, EventFrame driven) {}

  @Override
  public String name() {
    return "reference";
  }

  @Override
  public String summary() {
    return "the event-driven simulation against fixed steps, all pairs and DAA that never sleeps";
  }

  @Override
  public void run(Findings findings, int threads) {
    Set<String> seen = sameEvents(findings, 20, threads);
    Scenario scenario = DenseSky.of(false, false);
    long unseen =
        Stream.concat(
                Stream.of(scenario.region()), scenario.traffics().stream().map(Traffic::blueprint))
            .flatMap(blueprint -> blueprint.modes().stream())
            .filter(mode -> mode.law() != null && !seen.contains(mode.name()))
            .count();
    findings.add(none("failure modes that never came on", unseen));
    sameRates(findings, 60, threads);
  }

  /** Returns the modes that came on. */
  static Set<String> sameEvents(Findings findings, int frames, int threads) {
    findings.section("The same events, in " + frames + " dense frames with steady ADS-B reports");
    List<Both> runs = both(false, frames, threads);
    List<EventDefinition> events = DenseSky.of(false, false).events();
    for (int i = 0; i < events.size(); i++) {
      int event = i;
      long found = 0;
      long differ = 0;
      for (Both run : runs) {
        Set<Encounter> driven = run.driven().encounters;
        found += count(driven.stream(), event);
        differ += count(run.plain().certain.stream().filter(e -> !driven.contains(e)), event);
        differ += count(driven.stream().filter(e -> !run.plain().possible.contains(e)), event);
      }
      findings.add(none(events.get(i).name() + ": pairs that differ, of " + found, differ));
    }
    long flights = 0;
    long differ = 0;
    for (Both run : runs) {
      for (Map.Entry<Long, Double> end : run.plain().ends.entrySet()) {
        flights++;
        double other = run.driven().ends.getOrDefault(end.getKey(), Double.POSITIVE_INFINITY);
        differ += Math.abs(other - end.getValue()) > 0.01 ? 1 : 0;
      }
    }
    findings.add(none("flights that end 0.01 s apart, of " + flights, differ));
    double drift = runs.stream().mapToDouble(run -> run.plain().drift).max().orElseThrow();
    findings.add(
        Row.within(
            "position less integrated velocity, m", 0, SOURCE, Interval.exactly(drift), 0.01));
    return runs.stream().flatMap(run -> run.driven().modes.stream()).collect(Collectors.toSet());
  }

  private static void sameRates(Findings findings, int frames, int threads) {
    findings.section("The same rates, in " + frames + " frames with random ADS-B delay and loss");
    findings.note("The two share their traffic, so each ratio has a paired interval.");
    List<Both> runs = both(true, frames, threads);
    List<EventDefinition> events = DenseSky.of(true, false).events();
    for (int i = 0; i < events.size(); i++) {
      int event = i;
      double[] plain =
          runs.stream().mapToDouble(run -> count(run.plain().possible.stream(), event)).toArray();
      double[] driven =
          runs.stream()
              .mapToDouble(run -> count(run.driven().encounters.stream(), event))
              .toArray();
      Interval ratio = Interval.ofRatio(driven, plain);
      findings.add(
          Row.judged(
              events.get(i).name()
                  + ": event-driven over "
                  + Math.round(Arrays.stream(plain).sum())
                  + " plain",
              1,
              SOURCE,
              ratio,
              "3.3 SE",
              Double.isFinite(ratio.high())
                  && Math.abs(ratio.mean() - 1)
                      <= Agreement.STANDARD_ERRORS * ratio.standardError()));
    }
  }

  private static List<Both> both(boolean randomReports, int frames, int threads) {
    Scenario awake = DenseSky.of(randomReports, true);
    Scenario usual = DenseSky.of(randomReports, false);
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      List<ForkJoinTask<Both>> tasks = new ArrayList<>();
      for (int frame = 0; frame < frames; frame++) {
        long key = Keys.of(frame, "reference");
        tasks.add(
            pool.submit(() -> new Both(PlainFrame.run(awake, key), EventFrame.run(usual, key))));
      }
      return tasks.stream().map(ForkJoinTask::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  private static long count(Stream<Encounter> encounters, int event) {
    return encounters.filter(each -> each.event() == event).count();
  }

  private static Row none(String what, long count) {
    return Row.judged(what, 0, SOURCE, Interval.exactly((double) count), "exact", count == 0);
  }
}
