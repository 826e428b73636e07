package org.airprox.scenario.internal.file;

import java.util.List;
import java.util.Locale;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Law;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** A stream of like flights. */
public record TrafficBlock(
    @Setting(help = "transit, air_taxi, loiter, route, roam, or a plugin's mission.")
        String mission,
    @Setting(help = "Name of the aircraft type.") String aircraft,
    @Setting(help = "transit, air_taxi: the area in which flights start.") @Nullable String from,
    @Setting(help = "transit, air_taxi: the area in which flights end.") @Nullable String to,
    @Setting(help = "transit, air_taxi, route: half of the flights go the other way.")
        @Nullable Boolean bothWays,
    @Setting(help = "loiter: the area to fly about in.") @Nullable String area,
    @Setting(
            help =
                "loiter, roam: length of the level part of a flight. For roam, the time frame if left out.",
            unit = Dimension.TIME,
            range = Range.POSITIVE)
        @Nullable Law flightTime,
    @Setting(help = "route: the area whose lines are flown, each equally often.")
        @Nullable String along,
    @Setting(help = "route: the points to fly through.") @Nullable List<Waypoint> waypoints,
    @Setting(help = "route: take off and land vertically, instead of entering and leaving level.")
        @Nullable Boolean verticalEnds,
    @Setting(
            help = "Poisson demand: the mean time between flights, both ways together.",
            unit = Dimension.TIME,
            range = Range.POSITIVE)
        @Nullable Double meanInterval,
    @Setting(
            help = "A timetable: the departure time of each flight.",
            unit = Dimension.TIME,
            range = Range.NOT_NEGATIVE)
        @Nullable List<Law> departures,
    @Setting(help = "This many flights, all starting with the frame.", range = Range.POSITIVE)
        @Nullable Integer count,
    @Setting(help = "Cruise altitude.", unit = Dimension.LENGTH, range = Range.NOT_NEGATIVE)
        @Nullable Law altitude,
    @Setting(help = "Name of the layer from which the cruise altitude is taken instead.")
        @Nullable String layer,
    @Setting(help = "Planning error: a flight is put one layer or sublayer too high or too low.")
        @Nullable PerFlight wrongLayer,
    @Setting(help = "Error in keeping to the path, which the aircraft knows and reports.")
        @Nullable PathError pathError,
    @Setting(help = "The engine.") @Nullable EngineBlock engine,
    @Setting(help = "Horizontal navigation.") CnsBlocks.@Nullable Gnss gnss,
    @Setting(help = "Vertical navigation.") CnsBlocks.@Nullable Altimeter altimeter,
    @Setting(help = "Surveillance between aircraft.") CnsBlocks.@Nullable Adsb adsb,
    @Setting(help = "The link between the aircraft and its pilot.") CnsBlocks.@Nullable C2 c2,
    @Setting(help = "Detect and avoid. Left out, the aircraft avoids nothing.")
        @Nullable DaaBlock daa,
    @Setting(help = "How the pilot, or the automatic response, acts on DAA alerts.")
        @Nullable PilotBlock pilot,
    Extras extras) {

  public TrafficBlock {
    mission = mission.strip().toLowerCase(Locale.ROOT);
  }

  /** A point of a route. */
  public record Waypoint(
      @Setting(help = "Latitude in degrees.", range = Range.LATITUDE) double lat,
      @Setting(help = "Longitude in degrees.", range = Range.LONGITUDE) double lon,
      @Setting(
              help = "Altitude there; the traffic's if left out.",
              unit = Dimension.LENGTH,
              range = Range.NOT_NEGATIVE)
          @Nullable Law altitude,
      @Setting(
              help = "Airspeed on the way there; the cruise speed if left out.",
              unit = Dimension.SPEED,
              range = Range.POSITIVE)
          @Nullable Law speed,
      @Setting(help = "How long to hover there.", unit = Dimension.TIME, range = Range.POSITIVE)
          @Nullable Law hover) {}

  /** A one-off error. */
  public record PerFlight(
      @Setting(help = "Probability for each flight.", range = Range.PROBABILITY)
          double perFlight) {}

  /** Gaussian error in track keeping. */
  public record PathError(
      @Setting(
              help = "Standard deviation on each horizontal axis.",
              unit = Dimension.LENGTH,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 m")
          double horizontal,
      @Setting(
              help = "Vertical standard deviation.",
              unit = Dimension.LENGTH,
              range = Range.NOT_NEGATIVE,
              otherwise = "0 m")
          double vertical,
      @Setting(
              help = "Time over which the error is correlated.",
              unit = Dimension.TIME,
              range = Range.POSITIVE,
              otherwise = "60 s")
          double correlationTime) {}

  /** The engine. */
  public record EngineBlock(
      @Setting(help = "Failure with no recovery, after which the aircraft falls.") Rate failure,
      @Setting(
              help = "Terminal speed of the fall. Left out, there is no drag.",
              unit = Dimension.SPEED,
              range = Range.POSITIVE)
          @Nullable Double terminalSpeed) {}

  /** A failure with no recovery. */
  public record Rate(
      @Setting(
              help = "Failures per flight time, such as 1e-3 /h.",
              unit = Dimension.RATE,
              range = Range.NOT_NEGATIVE)
          double rate) {}
}
