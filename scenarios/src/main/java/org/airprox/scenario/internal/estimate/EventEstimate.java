package org.airprox.scenario.internal.estimate;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Total;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.file.EventBlock;
import org.airprox.scenario.internal.sampling.Totals;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one event. With no hit, a mean is 0 and its upper limit comes from plain frames.
 */
public record EventEstimate(Estimate estimate, int index) {
  /** Against a target level of safety, judged by the interval. */
  public enum Verdict {
    MET,
    NOT_MET,
    UNDECIDED
  }

  public EventDefinition definition() {
    return estimate.scenario().events().get(index);
  }

  public String name() {
    return definition().name();
  }

  /** Each batch's pairs per frame. */
  public double[] values() {
    return estimate.values(Totals.pairs(index));
  }

  public Total contributions() {
    return estimate.contributions(Totals.pairs(index));
  }

  public Interval pairsPerFrame() {
    return plus(bounded(Interval.ofMean(values()), boundWithNoHit()), unseenParts());
  }

  /** Of at least one event in a frame; null for tagged pairs, which cannot tell. */
  public @Nullable Interval probabilityPerFrame() {
    if (estimate.strategy().method() == EstimateBlock.Method.PAIR) {
      return null;
    }
    if (estimate.strategy().method() == EstimateBlock.Method.MC
        && estimate.job().parts().size() == 1) {
      return Interval.ofProportion(
          estimate.contributions(Totals.frames(index)).hits(), estimate.particles());
    }
    Interval raw =
        bounded(Interval.ofMean(estimate.values(Totals.frames(index))), boundWithNoHit());
    return new Interval(
        Math.min(1, raw.mean()), Math.min(1, raw.low()), Math.min(1, raw.high() + unseenParts()));
  }

  public Interval perFlight() {
    return rate(involved(), estimate.flights(definition()::covers), aircraft());
  }

  public Interval perFlightHour() {
    return rate(involved(), estimate.hours(definition()::covers), aircraft());
  }

  public Interval perFlight(String traffic) {
    return rate(involved(traffic), estimate.flights(traffic::equals), most(traffic));
  }

  public Interval perFlightHour(String traffic) {
    return rate(involved(traffic), estimate.hours(traffic::equals), most(traffic));
  }

  /** By name, the share of the aircraft involved (for areas, of the events) of some kind. */
  public Map<String, Interval> shares(String kind) {
    double[] all = kind.equals("area") ? values() : involved();
    Map<String, Interval> shares = new TreeMap<>();
    for (String name : estimate.named(Totals.by(index, kind))) {
      Interval share = Interval.ofRatio(estimate.values(Totals.by(index, kind) + name), all);
      // A share that never varied is only as sure as the number of paths behind it.
      double unseen =
          Interval.ofProportion(0, Math.max(1, Math.round(contributions().effectiveSize()))).high();
      double low = share.mean() > 1 - 1e-9 ? 1 - unseen : share.low();
      shares.put(
          name,
          new Interval(Math.min(1, share.mean()), Math.min(1, low), Math.min(1, share.high())));
    }
    return shares;
  }

  /** Pairs per frame, given one part of a risk decomposition. */
  public Interval given(Strategy.Part part) {
    double[] values =
        estimate.batches().stream()
            .mapToDouble(batch -> batch.part(part.name()).mean(Totals.pairs(index)))
            .toArray();
    return bounded(Interval.ofMean(values), bound(part));
  }

  /** The figure that the event's target is about; null if it has none. */
  public @Nullable Interval judged() {
    EventBlock.Target target = definition().target();
    if (target == null) {
      return null;
    }
    if (target.perFlightHour() != null) {
      return target.traffic() == null ? perFlightHour() : perFlightHour(target.traffic());
    }
    return target.traffic() == null ? perFlight() : perFlight(target.traffic());
  }

  public @Nullable Verdict verdict() {
    EventBlock.Target target = definition().target();
    Interval judged = judged();
    if (target == null || judged == null) {
      return null;
    }
    if (judged.high() <= target.limit()) {
      return Verdict.MET;
    }
    return judged.low() > target.limit() ? Verdict.NOT_MET : Verdict.UNDECIDED;
  }

  /** For tagged pairs: the chance of the event in a frame, by the plain frames beside them. */
  public Interval inPlainFrames() {
    return Interval.ofProportion(
        estimate.contributions(Totals.plainFrames(index)).hits(),
        (long) estimate.strategy().plainFrames() * estimate.batches().size());
  }

  private int aircraft() {
    return definition().solo() ? 1 : 2;
  }

  /** How many aircraft of a traffic one event can involve. */
  private int most(String traffic) {
    return definition().covers(traffic, traffic) ? 2 : 1;
  }

  private double[] involved() {
    return Arrays.stream(values()).map(pairs -> aircraft() * pairs).toArray();
  }

  private double[] involved(String traffic) {
    return estimate.values(Totals.by(index, "traffic") + traffic);
  }

  private Interval rate(double[] involved, double[] exposure, int mostPerEvent) {
    double perPair = mostPerEvent / Estimate.mean(exposure);
    Interval seen = Interval.ofRatio(involved, exposure);
    double unseen = seen.mean() == 0 || unseenParts() == 0 ? 0 : perPair * unseenParts();
    return plus(bounded(seen, perPair * pairsPerFrame().high()), unseen);
  }

  private static Interval plus(Interval interval, double unseen) {
    return new Interval(interval.mean(), interval.low(), interval.high() + unseen);
  }

  /** When only some parts of a risk decomposition had hits: the most that the others can add. */
  public double unseenParts() {
    if (!estimate.scenario().file().estimate().decompose() || contributions().hits() == 0) {
      return 0;
    }
    return estimate.job().parts().stream()
        .filter(part -> given(part).mean() == 0)
        .mapToDouble(part -> part.probability() * bound(part))
        .sum();
  }

  private Interval bounded(Interval interval, double ifNone) {
    if (interval.mean() == 0) {
      return new Interval(0, 0, ifNone);
    }
    if (interval.relativeHalfWidth() > 1e-9) {
      return interval;
    }
    // Every frame gave the same, but a few in so many could still differ.
    double unseen = Interval.ofProportion(0, estimate.particles()).high();
    return new Interval(
        interval.mean(), interval.mean() * (1 - unseen), interval.mean() * (1 + unseen));
  }

  private double boundWithNoHit() {
    if (estimate.strategy().method() == EstimateBlock.Method.PAIR) {
      return inPlainFrames().high();
    }
    return estimate.job().parts().stream()
        .mapToDouble(part -> part.probability() * bound(part))
        .sum();
  }

  /** Every start has one line of descent that is a plain sample, so the binomial bound holds. */
  private double bound(Strategy.Part part) {
    return Math.min(1, part.heaviest() * Interval.ofProportion(0, estimate.particles()).high());
  }
}
