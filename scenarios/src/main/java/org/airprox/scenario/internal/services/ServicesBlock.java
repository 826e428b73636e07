package org.airprox.scenario.internal.services;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Law;
import org.jspecify.annotations.Nullable;

/** The services that decide when a flight departs. */
@Block("Deconfliction, a cap on aircraft airborne, and closures of airspace.")
public record ServicesBlock(
    @Setting(help = "Named rules of strategic deconfliction by departure delay.", otherwise = "{}")
        Map<String, Deconfliction> deconfliction,
    @Setting(help = "A limit on the aircraft in the air.") @Nullable Cap cap,
    @Setting(help = "Closes the airspace along a crewed flight's route while it flies.")
        @Nullable Closure closure,
    @Setting(
            help = "A flight that would wait longer than this is cancelled.",
            unit = Dimension.TIME,
            range = Range.POSITIVE,
            otherwise = "30 min")
        double longestDelay) {

  /** Each flight takes the earliest departure that keeps clear of the flights filed before it. */
  public record Deconfliction(
      @Setting(help = "The traffics whose flights are kept apart, within each and across them.")
          List<String> traffics,
      @Setting(help = "Keeps apart only flights of different traffics.", otherwise = "false")
          boolean acrossOnly,
      @Setting(help = "Traffics among them that this rule never delays.", otherwise = "[]")
          List<String> priority,
      @Setting(
              help = "Planned horizontal separation.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE)
          double horizontal,
      @Setting(
              help = "Or planned vertical separation. Left out, height does not separate.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE)
          @Nullable Double vertical,
      @Setting(
              help = "The separation holds even if one flight is this early or late.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 s")
          double time,
      @Setting(
              help = "The share of flights that take part.",
              range = Range.PROBABILITY,
              otherwise = "1")
          double compliance) {
    public Deconfliction {
      if (Set.copyOf(traffics).size() < (acrossOnly ? 2 : 1)) {
        throw new IllegalArgumentException("needs a traffic, and two for across_only");
      }
      if (!traffics.containsAll(priority) || priority.containsAll(traffics)) {
        throw new IllegalArgumentException(
            "priority must name some of the rule's traffics, and not all");
      }
    }
  }

  /** Flights beyond the limit queue on the ground, first come, first served. */
  public record Cap(
      @Setting(help = "The traffics that share the limit.") List<String> traffics,
      @Setting(help = "The most aircraft in the air, or cleared to depart.", range = Range.POSITIVE)
          int airborne) {}

  /** Drones wait on the ground, stop at the edge, or descend if they are inside. */
  public record Closure(
      @Setting(help = "The traffics whose launch closes the airspace.") List<String> launchedBy,
      @Setting(help = "The traffics that must keep out.") List<String> traffics,
      @Setting(
              help = "Width of the closed corridor.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE)
          double width,
      @Setting(
              help = "Time until an aircraft in the air acts.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 s")
          Law reaction,
      @Setting(
              help = "An aircraft caught inside flies on at this height above the ground.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE,
              otherwise = "30 m")
          double descendTo,
      @Setting(help = "The share of flights that obey.", range = Range.PROBABILITY, otherwise = "1")
          double compliance) {
    public Closure {
      if (!Collections.disjoint(launchedBy, traffics)) {
        throw new IllegalArgumentException(
            "a traffic cannot both close the airspace and keep out of it");
      }
    }
  }
}
