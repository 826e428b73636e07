package org.airprox.scenario.internal.file;

import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Law;
import org.jspecify.annotations.Nullable;

/** The pilot in command and the remote pilot station. */
public record PilotBlock(
    @Setting(
            help = "Time from seeing a reason to act to acting, drawn for each action.",
            unit = Dimension.TIME,
            range = Range.NOT_NEGATIVE,
            otherwise = "0 s")
        Law delay,
    @Setting(help = "The guidance that the pilot normally follows.", otherwise = "both")
        Follows follows,
    @Setting(help = "Spells in which the pilot ignores alerts.") @Nullable OutageBlock noResponse,
    @Setting(help = "Spells in which the pilot ignores direction guidance.")
        @Nullable OutageBlock altitudeOnly,
    @Setting(help = "Spells in which the pilot ignores altitude guidance.")
        @Nullable OutageBlock directionOnly,
    @Setting(
            help =
                "Turn rate in avoidance, drawn per encounter; the DAA configuration's if left out.",
            unit = Dimension.TURN_RATE,
            range = Range.POSITIVE)
        @Nullable Law turnRate,
    @Setting(
            help =
                "Vertical rate in avoidance, drawn per encounter; the DAA configuration's if left out.",
            unit = Dimension.SPEED,
            range = Range.POSITIVE)
        @Nullable Law verticalRate,
    @Setting(help = "The station shows an alert when M of the last N reports held one.")
        @Nullable Filter filter,
    @Setting(
            help =
                "When the pilot turns back: once the way back raises no alert, or as soon as the alert ends.",
            otherwise = "when_clear")
        Returns returns,
    @Setting(
            help =
                "For when_clear: how long the alert must have been off before the pilot turns back.",
            unit = Dimension.TIME,
            range = Range.NOT_NEGATIVE,
            otherwise = "10 s")
        double settle,
    @Setting(
            help =
                "Once a flight has lasted twice its planned time and this much more, the pilot ignores alerts.",
            unit = Dimension.TIME,
            range = Range.NOT_NEGATIVE,
            otherwise = "30 min")
        double patience) {

  /** Dimensions of guidance. */
  public enum Follows {
    BOTH,
    DIRECTION,
    ALTITUDE,
    NONE
  }

  /** Rules for the return to the route. */
  public enum Returns {
    WHEN_CLEAR,
    WHEN_ALERT_ENDS
  }

  /** An M-of-N filter. */
  public record Filter(
      @Setting(help = "Reports with an alert.", range = Range.POSITIVE) int m,
      @Setting(help = "Reports looked at.", range = Range.POSITIVE) int n) {
    public Filter {
      if (m > n || n > 60) {
        throw new IllegalArgumentException("m may not exceed n, nor n 60");
      }
    }
  }
}
