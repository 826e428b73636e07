package org.airprox.scenario.internal.file;

import java.util.List;
import java.util.Objects;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** Something that happens to a pair of flights. */
public record EventBlock(
    @Setting(
            help = "Within this horizontal distance.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        @Nullable Double horizontal,
    @Setting(
            help =
                "And, at the same time, this vertical distance. Left out, height does not matter.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        @Nullable Double vertical,
    @Setting(help = "Within this slant distance.", unit = Dimension.LENGTH, range = Range.POSITIVE)
        @Nullable Double sphere,
    @Setting(help = "The two aircraft's cylinders overlap.") @Nullable Boolean collision,
    @Setting(help = "A standard volume: NMAC (500 ft, 100 ft), or loss of DO-365 well clear.")
        @Nullable Preset preset,
    @Setting(help = "Two traffics: keeps only pairs with one flight from each.")
        @Nullable List<String> between,
    @Setting(help = "A traffic: keeps only pairs that include one of its flights.")
        @Nullable String focal,
    @Setting(help = "A target level of safety, against which the result gives a verdict.")
        @Nullable Target target,
    Extras extras) {

  /** Standard volumes. */
  public enum Preset {
    NMAC,
    WELL_CLEAR
  }

  /** The highest acceptable rate. */
  public record Target(
      @Setting(help = "Aircraft involved per flight hour.", range = Range.POSITIVE)
          @Nullable Double perFlightHour,
      @Setting(help = "Aircraft involved per flight.", range = Range.POSITIVE)
          @Nullable Double perFlight,
      @Setting(help = "Judges the rate of this traffic alone.") @Nullable String traffic) {
    public Target {
      if ((perFlightHour == null) == (perFlight == null)) {
        throw new IllegalArgumentException("give exactly one of per_flight_hour and per_flight");
      }
    }

    /** The rate, in whichever of the two units it was given. */
    public double limit() {
      return Objects.requireNonNull(perFlightHour == null ? perFlight : perFlightHour);
    }
  }
}
