package org.airprox.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.ResultJson;
import org.airprox.scenario.internal.result.Warnings;

/** What a {@link Simulation} found. */
public final class SimulationResult {
  private final Estimate estimate;

  SimulationResult(Estimate estimate) {
    this.estimate = estimate;
  }

  /** The names of the scenario's events. */
  public List<String> events() {
    return estimate.events().stream().map(EventEstimate::name).toList();
  }

  /**
   * The figures of one event.
   *
   * @throws IllegalArgumentException if the scenario has no such event
   */
  public EventResult event(String name) {
    return new EventResult(estimate.event(name));
  }

  /** By name, what agents and listeners counted, per time frame. */
  public Map<String, Figure> totals() {
    Map<String, Figure> totals = new TreeMap<>();
    ResultJson.totals(estimate)
        .forEach(name -> totals.put(name, EventResult.figure(estimate.total(name))));
    return Collections.unmodifiableMap(totals);
  }

  /** Reasons to distrust the figures. Nothing prints them, so read them. */
  public List<String> warnings() {
    return List.copyOf(Warnings.of(estimate));
  }

  /** The text of {@code result.json}, which holds all the detail. */
  public String toJson() {
    return Json.text(ResultJson.of(estimate));
  }
}
