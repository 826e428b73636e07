package org.airprox.scenario.internal.capacity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.airprox.model.internal.engine.Keys;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.airprox.scenario.internal.ground.Fatalities;
import org.airprox.scenario.internal.ground.GroundModel;
import org.airprox.scenario.internal.ground.GroundRiskBlock;
import org.airprox.scenario.internal.settings.Document;

/** The paper's study: aircraft by intruders by DAA, each case run many times. */
public final class RiskGrid {
  /** Runs are handed to the threads in lots of this many. */
  private static final int LOT = 50;

  private static final int FEW_CONFLICTS = 20;

  /** The counts to try, each list rising, and how often to run each case. */
  public record Plan(List<Integer> aircraft, List<Integer> intruders, int runs, long seed) {
    /** The paper's fifteen pairs of counts. */
    public static Plan paper(int runs, long seed) {
      return new Plan(List.of(5, 10, 15, 20, 25), List.of(2, 3, 4), runs, seed);
    }
  }

  /** Names a case. */
  public record Cell(int aircraft, int intruders, boolean daa) {}

  private final Plan plan;
  private final Scenario scenario;
  private final Map<Boolean, Hour> variants = new TreeMap<>();
  private final double weakestBarrier;

  /** Checks that the scenario suits the study, and makes its variant with no DAA. */
  public RiskGrid(Document document, Assembly.Options options, Plan plan) {
    this.plan = plan;
    this.scenario = Assembly.of(document, options);
    this.weakestBarrier =
        GroundModel.of(scenario).settings().barrier().values().stream()
            .mapToDouble(GroundRiskBlock.Barriers::collision)
            .max()
            .orElseThrow(
                () ->
                    document.error(
                        "ground_risk",
                        "needs \"barrier\" for the grid, which turns each conflict into an expected risk"));
    if (Hour.poisson(scenario, false).isEmpty()) {
      throw document.error(
          "traffic",
          "the grid draws its aircraft from traffics with a \"mean_interval\", and there is none");
    }
    if (Hour.poisson(scenario, true).isEmpty() && !plan.intruders().equals(List.of(0))) {
      throw document.error(
          "traffic",
          "the grid draws its intruders from traffics with \"intruder\" and \"mean_interval\"; add one, or give --intruders 0");
    }
    Document without = document;
    for (Map.Entry<String, TrafficBlock> traffic : scenario.file().traffic().entrySet()) {
      if (traffic.getValue().daa() != null) {
        without = without.with("traffic." + traffic.getKey() + ".daa", "null");
      }
    }
    if (without == document) {
      variants.put(false, new Hour(scenario));
    } else {
      variants.put(false, new Hour(Assembly.of(without, options)));
      variants.put(true, new Hour(scenario));
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  public Plan plan() {
    return plan;
  }

  /** The number of cases. */
  public int size() {
    return variants.size() * plan.aircraft().size() * plan.intruders().size();
  }

  /** Runs every case. The threads change no result. */
  public List<RiskCase> run(int threads, Consumer<Cell> done) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Map<Cell, List<RiskCase.Run>> cells = new LinkedHashMap<>();
      variants.forEach(
          (daa, hour) -> {
            for (int intruders : plan.intruders()) {
              for (int aircraft : plan.aircraft()) {
                Cell cell = new Cell(aircraft, intruders, daa);
                cells.put(cell, runs(hour, aircraft, intruders, pool));
                done.accept(cell);
              }
            }
          });
      List<RiskCase.Run> all = cells.values().stream().flatMap(List::stream).toList();
      List<RiskCase> cases = new ArrayList<>();
      cells.forEach(
          (cell, runs) ->
              cases.add(
                  RiskCase.of(
                      cell.aircraft(), cell.intruders(), cell.daa(), runs, all, weakestBarrier)));
      return List.copyOf(cases);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private List<RiskCase.Run> runs(Hour hour, int aircraft, int intruders, ExecutorService pool) {
    List<CompletableFuture<List<RiskCase.Run>>> lots = new ArrayList<>();
    for (int first = 0; first < plan.runs(); first += LOT) {
      IntStream lot = IntStream.range(first, Math.min(plan.runs(), first + LOT));
      lots.add(
          CompletableFuture.supplyAsync(
              () ->
                  lot.mapToObj(run -> hour.run(aircraft, intruders, Keys.of(plan.seed(), run)))
                      .toList(),
              pool));
    }
    return lots.stream().flatMap(lot -> lot.join().stream()).toList();
  }

  /** Says when the cases should not be trusted as they stand. */
  public List<String> warnings(List<RiskCase> cases) {
    List<String> warnings = new ArrayList<>(scenario.notes().warnings());
    double unknown = cases.stream().mapToDouble(RiskCase::overUnknown).average().orElse(0);
    if (unknown > Fatalities.NOTABLE) {
      warnings.add(Fatalities.unknownGround(unknown));
    }
    if (variants.size() == 1) {
      warnings.add("No traffic has \"daa\", so there are no cases with DAA.");
    }
    long skewed =
        cases.stream()
            .filter(each -> each.above(each.boundary().mean()).low() > 1 - RiskCase.SHARE)
            .count();
    if (skewed > 0) {
      warnings.add(
          "In "
              + skewed
              + " of "
              + cases.size()
              + " cases, more than 2.3% of the runs lie above the mean + 2 sd: the runs are not normal. Use the quantile.");
    }
    long rough = cases.stream().filter(each -> each.withConflict() < FEW_CONFLICTS).count();
    if (rough > 0) {
      warnings.add(
          "In "
              + rough
              + " of "
              + cases.size()
              + " cases, fewer than "
              + FEW_CONFLICTS
              + " runs had a conflict, so the mean + 2 sd may be far too low. Use its upper limit, or give more runs.");
    }
    return warnings;
  }
}
