package org.airprox.scenario.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.airprox.geo.Point;
import org.airprox.ips.internal.splitting.Mark;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.sampling.Totals;

/**
 * One sampled event, with all that is needed to recreate it.
 *
 * @param id counts from 1 within a run
 * @param weight the pairs per frame that it stands for; an event's weights add up to its estimate
 */
public record Hit(int id, String event, int batch, String part, double weight, Mark mark) {
  /** Whole batches are taken until an event has this many hits. */
  private static final int ENOUGH = 400;

  /** A weighted sample of each event's hits. */
  public static List<Hit> sample(Estimate estimate) {
    List<Hit> hits = new ArrayList<>();
    for (EventEstimate event : estimate.events()) {
      List<Hit> found = new ArrayList<>();
      for (int i = 0; i < estimate.batches().size() && found.size() < ENOUGH; i++) {
        for (Strategy.Part part : estimate.job().parts()) {
          for (Mark mark :
              estimate.batches().get(i).part(part.name()).marks(Totals.pairs(event.index()))) {
            found.add(
                new Hit(0, event.name(), i, part.name(), mark.weight() * part.probability(), mark));
          }
        }
      }
      double scale = Estimate.mean(event.values()) / found.stream().mapToDouble(Hit::weight).sum();
      found.sort(Comparator.comparingDouble(Hit::weight).reversed());
      for (Hit hit : found) {
        hits.add(
            new Hit(hits.size() + 1, hit.event, hit.batch, hit.part, hit.weight * scale, hit.mark));
      }
    }
    return hits;
  }

  public double time() {
    return number("time");
  }

  public Point place() {
    return new Point(number("x"), number("y"));
  }

  public double altitude() {
    return number("z");
  }

  /** One or two. */
  public int aircraft() {
    return mark.labels().containsKey("traffic_2") ? 2 : 1;
  }

  /** Of aircraft 1 or 2: its {@code traffic}, its {@code phase} or its {@code modes}. */
  public String label(String what, int aircraft) {
    return Objects.requireNonNull(mark.labels().get(what + "_" + aircraft));
  }

  /** The number of aircraft 1 or 2 within its traffic. */
  public int flight(int aircraft) {
    return (int) number("flight_" + aircraft);
  }

  private double number(String name) {
    return Objects.requireNonNull(mark.numbers().get(name));
  }
}
