package org.airprox.scenario.internal.ground;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.jspecify.annotations.Nullable;

/** The top-level {@code ground_risk} block. */
@Block("Counts the fatalities that falling aircraft cause.")
public record GroundRiskBlock(
    @Setting(help = "The people on the ground.") People population,
    @Setting(
            help =
                "Local time of day at which the frame starts, such as 18 h. Needed with by_hour.",
            unit = Dimension.TIME,
            range = Range.NOT_NEGATIVE)
        @Nullable Double start,
    @Setting(
            help = "Named kinds of land. Where they overlap, the later one counts.",
            otherwise = "{}")
        Map<String, LandUse> landUse,
    @Setting(help = "Named kinds of road.", otherwise = "{}") Map<String, Road> roads,
    @Setting(help = "Named zones in which crewed aircraft are exposed.", otherwise = "{}")
        Map<String, Aerodrome> aerodromes,
    @Setting(
            help = "By the name of an event, the barriers between it and a collision.",
            otherwise = "{}")
        Map<String, Barriers> barrier,
    @Setting(
            help = "Side of the cells of the ground model.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE,
            otherwise = "100 m")
        double cell,
    @Setting(
            help = "How far the ground model reaches beyond the areas and waypoints.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE,
            otherwise = "1 km")
        double margin,
    @Setting(
            help = "Density of the air.",
            unit = Dimension.MASS_DENSITY,
            range = Range.POSITIVE,
            otherwise = "1.225 kg/m3")
        double airDensity,
    @Setting(help = "Multiplies the impact area.", range = Range.POSITIVE, otherwise = "1")
        double impactCoefficient,
    @Setting(
            help = "Impact energy that kills half of those hit at shelter 0.5.",
            unit = Dimension.ENERGY,
            range = Range.POSITIVE,
            otherwise = "1e6 J")
        double alpha,
    @Setting(
            help = "Impact energy that kills with no shelter.",
            unit = Dimension.ENERGY,
            range = Range.POSITIVE,
            otherwise = "100 J")
        double beta) {

  public GroundRiskBlock {
    if (start != null && start >= Day.SECONDS) {
      throw new IllegalArgumentException(
          "\"start\" is a time of day, so it must be less than 24 h");
    }
    if (alpha <= beta) {
      throw new IllegalArgumentException("\"alpha\" must be above \"beta\"");
    }
  }

  /** Residents. */
  public record People(
      @Setting(help = "A GeoTIFF of people per cell, or census polygons.") @Nullable Path file,
      @Setting(help = "The attribute of the polygons that counts their people.")
          @Nullable String attribute,
      @Setting(help = "The layer of the file, if it has several.") @Nullable String layer,
      @Setting(help = "The file's coordinate system, if it states none.") @Nullable String crs,
      @Setting(
              help = "People per area: everywhere, or wherever the file has nobody or no data.",
              unit = Dimension.DENSITY,
              range = Range.NOT_NEGATIVE)
          @Nullable Double density,
      @Setting(
              help = "From 0 (in the open) to 1 (in solid buildings).",
              range = Range.PROBABILITY,
              otherwise = "0.25")
          double shelter,
      @Setting(
              help = "24 factors on the number of people, from midnight on.",
              range = Range.NOT_NEGATIVE)
          @Nullable List<Double> byHour) {
    public People {
      if (file == null && density == null) {
        throw new IllegalArgumentException("give a \"file\", a \"density\" or both");
      }
      if (file == null && (attribute != null || layer != null || crs != null)) {
        throw new IllegalArgumentException("attribute, layer and crs go with a file");
      }
      Day.check(byHour);
    }
  }

  /** A kind of land. */
  public record LandUse(
      @Setting(help = "Name of the area.") String area,
      @Setting(
              help = "People per area, in place of the population's.",
              unit = Dimension.DENSITY,
              range = Range.NOT_NEGATIVE)
          @Nullable Double density,
      @Setting(help = "Shelter, in place of the population's.", range = Range.PROBABILITY)
          @Nullable Double shelter,
      @Setting(
              help = "24 factors from midnight on, in place of the population's.",
              range = Range.NOT_NEGATIVE)
          @Nullable List<Double> byHour) {
    public LandUse {
      Day.check(byHour);
    }
  }

  /** A kind of road. */
  public record Road(
      @Setting(help = "Name of the area whose lines are the roads.") String area,
      @Setting(
              help = "Vehicles that pass a point, both ways together, such as 800 /h.",
              unit = Dimension.RATE,
              range = Range.POSITIVE)
          double flow,
      @Setting(help = "Speed of the vehicles.", unit = Dimension.SPEED, range = Range.POSITIVE)
          double speed,
      @Setting(help = "People in a vehicle.", range = Range.POSITIVE, otherwise = "1.5")
          double occupants,
      @Setting(help = "Shelter that a vehicle gives.", range = Range.PROBABILITY, otherwise = "0.5")
          double shelter,
      @Setting(help = "24 factors on the flow, from midnight on.", range = Range.NOT_NEGATIVE)
          @Nullable List<Double> byHour) {
    public Road {
      Day.check(byHour);
    }
  }

  /** A zone of an aerodrome. */
  public record Aerodrome(
      @Setting(help = "Name of the area.") String area,
      @Setting(
              help = "Mean number of occupied aircraft in the zone, on the ground or low above it.",
              range = Range.POSITIVE)
          double aircraft,
      @Setting(help = "People in each.", range = Range.POSITIVE) double occupants,
      @Setting(
              help = "Diameter of each.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE,
              otherwise = "11 m")
          double diameter,
      @Setting(
              help = "Their speed.",
              unit = Dimension.SPEED,
              range = Range.NOT_NEGATIVE,
              otherwise = "35 m/s")
          double speed,
      @Setting(help = "Shelter that they give.", range = Range.PROBABILITY, otherwise = "0.25")
          double shelter,
      @Setting(help = "24 factors on their number, from midnight on.", range = Range.NOT_NEGATIVE)
          @Nullable List<Double> byHour) {
    public Aerodrome {
      Day.check(byHour);
    }
  }

  /** The paper's equation 6. The factors stand only for what the scenario does not simulate. */
  public record Barriers(
      @Setting(help = "Probability that strategic mitigation fails.", range = Range.PROBABILITY)
          double strategic,
      @Setting(help = "Probability that tactical mitigation then fails.", range = Range.PROBABILITY)
          double tactical,
      @Setting(
              help = "Probability that the aircraft then collide.",
              range = Range.PROBABILITY,
              otherwise = "1")
          double providence) {
    public Barriers {
      if (strategic == 0 || tactical == 0 || providence == 0) {
        throw new IllegalArgumentException(
            "no barrier is perfect: each probability must be above 0");
      }
    }

    /** The probability that a conflict ends in a collision. */
    public double collision() {
      return strategic * tactical * providence;
    }
  }
}
