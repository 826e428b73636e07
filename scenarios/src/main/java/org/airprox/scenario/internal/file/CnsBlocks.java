package org.airprox.scenario.internal.file;

import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.flight.Contingency;
import org.airprox.model.kernel.Law;
import org.jspecify.annotations.Nullable;

/** The blocks for an aircraft's communication, navigation and surveillance. */
public final class CnsBlocks {
  private CnsBlocks() {}

  /** GNSS on board. */
  public record Gnss(
      @Setting(
              help = "Standard deviation of position on each horizontal axis.",
              unit = Dimension.LENGTH,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 m")
          double positionError,
      @Setting(
              help = "Standard deviation of velocity on each horizontal axis.",
              unit = Dimension.SPEED,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 m/s")
          double velocityError,
      @Setting(
              help = "Time over which errors are correlated.",
              unit = Dimension.TIME,
              range = Range.POSITIVE,
              otherwise = "60 s")
          double correlationTime,
      @Setting(help = "Spells of reduced accuracy.") @Nullable DegradedBlock degraded,
      @Setting(help = "No position: the aircraft reckons, sends no ADS-B and has no DAA.")
          @Nullable OutageBlock outage,
      @Setting(
              help =
                  "Standard deviation, on each axis, of the speed at which the error grows with no position.",
              unit = Dimension.SPEED,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 m/s")
          double drift,
      @Setting(help = "What the aircraft does with no position. Left out, it goes on.")
          @Nullable Procedure contingency) {}

  /** The pressure altimeter. */
  public record Altimeter(
      @Setting(
              help = "Standard deviation of altitude.",
              unit = Dimension.LENGTH,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 m")
          double positionError,
      @Setting(
              help = "Standard deviation of vertical speed.",
              unit = Dimension.SPEED,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 m/s")
          double velocityError,
      @Setting(
              help = "Time over which errors are correlated.",
              unit = Dimension.TIME,
              range = Range.POSITIVE,
              otherwise = "60 s")
          double correlationTime,
      @Setting(help = "Spells of reduced accuracy.") @Nullable DegradedBlock degraded) {}

  /** ADS-B. */
  public record Adsb(
      @Setting(
              help = "False makes the aircraft non-cooperative: no DAA sees it.",
              otherwise = "true")
          boolean broadcasts,
      @Setting(help = "The system neither sends nor receives.") @Nullable OutageBlock outage,
      @Setting(
              help = "Probability that this aircraft misses one report.",
              range = Range.PROBABILITY,
              otherwise = "0")
          double messageLoss,
      @Setting(
              help = "Age of a report when this aircraft uses it.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 s")
          Law delay,
      @Setting(
              help = "Range within which this aircraft receives. Left out, it has no limit.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE)
          @Nullable Double range,
      @Setting(
              help = "How long a track is kept after its last report.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE,
              otherwise = "5 s")
          double coast) {}

  /** The C2 link. */
  public record C2(
      @Setting(help = "The aircraft's end fails.") @Nullable OutageBlock outage,
      @Setting(help = "The remote pilot station's end fails.") @Nullable OutageBlock stationOutage,
      @Setting(
              help = "Delay of a command.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 s")
          Law uplinkDelay,
      @Setting(
              help = "Delay of a DAA report.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 s")
          Law downlinkDelay,
      @Setting(help = "What the aircraft does with no link. Left out, it follows its route.")
          @Nullable Procedure contingency) {}

  /** A contingency procedure; its name alone will do. */
  public record Procedure(
      @Setting(help = "What to do.") Contingency.Procedure procedure,
      @Setting(
              help = "How long the service must be lost first.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 s")
          double after,
      @Setting(
              help = "A hold that lasts this long becomes a landing.",
              unit = Dimension.TIME,
              range = Range.POSITIVE,
              otherwise = "15 min")
          double longestHold) {
    private static final double LONGEST_HOLD = 900;

    static Procedure fromText(String text) {
      for (Contingency.Procedure each : Contingency.Procedure.values()) {
        if (each.name().equalsIgnoreCase(text.strip())) {
          return new Procedure(each, 0, LONGEST_HOLD);
        }
      }
      throw new IllegalArgumentException("must be continue, hold, return or land");
    }
  }
}
