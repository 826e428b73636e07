package org.airprox.scenario.internal.file;

import java.util.Map;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** A whole scenario. */
public record ScenarioFile(
    @Setting(help = "Version of the file format: 1.") int format,
    @Setting(help = "Title of reports.", otherwise = "Unnamed scenario") String name,
    @Setting(help = "Notes for the reader of a report.") @Nullable String description,
    @Setting(
            help =
                "The time frame. It starts with an empty sky; demand ends with it, and flights under way finish.",
            unit = Dimension.TIME,
            range = Range.POSITIVE)
        double duration,
    @Setting(help = "Named points, lines and areas.", otherwise = "{}")
        Map<String, AreaBlock> areas,
    @Setting(help = "Makes the airspace a box that repeats, for traffic of uniform density.")
        @Nullable Box box,
    @Setting(help = "Named altitude layers.", otherwise = "{}") Map<String, LayerBlock> layers,
    @Setting(help = "Wind, weather and failures that all aircraft share.", otherwise = "{}")
        RegionBlock region,
    @Setting(help = "Named aircraft types.") Map<String, AircraftBlock> aircraft,
    @Setting(help = "Named streams of flights.") Map<String, TrafficBlock> traffic,
    @Setting(help = "What to count. Each event is counted once per pair of flights.")
        Map<String, EventBlock> events,
    @Setting(help = "Counts events and flight time only in part of the airspace or of the frame.")
        @Nullable Counting counting,
    @Setting(help = "Method, effort and splitting levels.", otherwise = "{}")
        EstimateBlock estimate,
    Extras extras) {

  /** The only format so far. */
  public static final int FORMAT = 1;

  /** A periodic box. */
  public record Box(
      @Setting(help = "West to east.", unit = Dimension.LENGTH, range = Range.POSITIVE)
          double width,
      @Setting(
              help = "South to north; the width if left out.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE)
          @Nullable Double depth,
      @Setting(help = "Makes heights repeat too.", unit = Dimension.LENGTH, range = Range.POSITIVE)
          @Nullable Double height) {}

  /** Where and when things count. */
  public record Counting(
      @Setting(help = "Name of the area in which events and flight time count.")
          @Nullable String area,
      @Setting(
              help = "Time at which counting starts.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE)
          @Nullable Double from,
      @Setting(
              help = "Time at which counting stops.",
              unit = Dimension.TIME,
              range = Range.POSITIVE)
          @Nullable Double to) {
    public Counting {
      if (from != null && to != null && from >= to) {
        throw new IllegalArgumentException("\"from\" must come before \"to\"");
      }
    }
  }
}
