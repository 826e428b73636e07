package org.airprox.scenario.internal.file;

import java.util.Map;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** A DAA system. */
public record DaaBlock(
    @Setting(
            help =
                "enroute, airtaxi, loiter, do365b, small_drone, or the path of a DAIDALUS .conf file.")
        @Nullable String config,
    @Setting(
            help = "Sets the corrective, warning and recovery distances at once.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        @Nullable Double horizontalZone,
    @Setting(
            help = "Sets the corrective, warning and recovery heights at once.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        @Nullable Double verticalZone,
    @Setting(help = "DAIDALUS parameters to override, such as \"lookahead_time\": \"120 s\".")
        @Nullable Map<String, String> parameters,
    @Setting(help = "The system fails.") @Nullable OutageBlock outage,
    @Setting(
            help = "Time between its updates.",
            unit = Dimension.TIME,
            range = Range.POSITIVE,
            otherwise = "1 s")
        double period,
    @Setting(help = "Whether it works during vertical take-off and landing.", otherwise = "false")
        boolean inVerticalFlight,
    @Setting(
            help =
                "Ignores intruders beyond this many times the range at which they could alert head-on.",
            range = Range.POSITIVE)
        @Nullable Double distanceFilter,
    @Setting(
            help = "The aircraft responds by itself, with no C2 link in the loop.",
            otherwise = "false")
        boolean automatic,
    Extras extras) {
  public DaaBlock {
    if (period < 0.05) {
      throw new IllegalArgumentException("the period must be at least 0.05 s");
    }
  }
}
