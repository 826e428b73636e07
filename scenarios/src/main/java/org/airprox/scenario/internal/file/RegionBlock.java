package org.airprox.scenario.internal.file;

import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** What all aircraft share. */
public record RegionBlock(
    @Setting(help = "A steady, uniform wind.") @Nullable WindBlock wind,
    @Setting(help = "Unpredicted adverse weather, in which aircraft swing about their path.")
        @Nullable Weather weather,
    @Setting(help = "The C2 infrastructure.") @Nullable C2 c2,
    @Setting(help = "GNSS over the whole region.") @Nullable Gnss gnss,
    Extras extras) {

  /** Wind. */
  public record WindBlock(
      @Setting(help = "The direction that it blows from.", unit = Dimension.ANGLE) double from,
      @Setting(help = "Its speed.", unit = Dimension.SPEED, range = Range.NOT_NEGATIVE)
          double speed) {}

  /** Adverse weather. */
  public record Weather(
      @Setting(help = "Spells that affect only aircraft that can hover.")
          @Nullable OutageBlock vtol,
      @Setting(help = "Spells that affect all aircraft.") @Nullable OutageBlock all,
      @Setting(
              help = "Amplitude of the swing on each horizontal axis.",
              unit = Dimension.LENGTH,
              range = Range.NOT_NEGATIVE)
          double horizontal,
      @Setting(
              help = "Amplitude of the vertical swing.",
              unit = Dimension.LENGTH,
              range = Range.NOT_NEGATIVE)
          double vertical,
      @Setting(help = "Period of the swing.", unit = Dimension.TIME, range = Range.POSITIVE)
          double period) {
    public Weather {
      if (vtol == null && all == null) {
        throw new IllegalArgumentException("say when it happens, with \"vtol\", \"all\" or both");
      }
    }
  }

  /** Region-wide C2. */
  public record C2(@Setting(help = "No aircraft has a link.") OutageBlock outage) {}

  /** Region-wide GNSS. */
  public record Gnss(
      @Setting(help = "No aircraft has a position.") @Nullable OutageBlock outage,
      @Setting(help = "Every aircraft's position is less accurate.")
          @Nullable DegradedBlock degraded) {}
}
