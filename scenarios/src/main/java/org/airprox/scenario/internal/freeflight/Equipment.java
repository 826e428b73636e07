package org.airprox.scenario.internal.freeflight;

import java.util.List;
import java.util.stream.Stream;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.jspecify.annotations.Nullable;

/** The settings of one free-flight aircraft. */
@Block("Airborne self-separation by a crew with ASAS, after the HYBRIDGE study.")
public record Equipment(
    @Setting(help = "Conflict detection and resolution.") StateBased asas,
    @Setting(
            help = "This long before a loss of separation, priority ends and both crews act.",
            unit = Dimension.TIME,
            range = Range.NOT_NEGATIVE)
        double cooperativePhase,
    @Setting(
            help = "Time between ASAS updates.",
            unit = Dimension.TIME,
            range = Range.POSITIVE,
            otherwise = "10 s")
        double period,
    @Setting(help = "How the crew works.") Crew crew,
    @Setting(
            help = "Without GNSS: standard deviation of the drift on each horizontal axis.",
            unit = Dimension.SPEED,
            range = Range.NOT_NEGATIVE,
            otherwise = "1 kt")
        double inertialDrift,
    @Setting(help = "The aircraft receives no ADS-B.") @Nullable Outage receiverOutage,
    @Setting(help = "The aircraft broadcasts no ADS-B.") @Nullable Outage transmitterOutage,
    @Setting(help = "ASAS advises manoeuvres at random, and the crew cannot tell.")
        @Nullable Outage asasCorrupted,
    @Setting(help = "ASAS gives no alerts.") @Nullable Outage asasOutage,
    @Setting(
            help =
                "The flight ends after this time, if it has not arrived: a crew can be kept from its route for ever.",
            unit = Dimension.TIME,
            range = Range.POSITIVE)
        double longestFlight) {
  static final Mode DEAF = Mode.named("free_flight.receiver_outage");
  static final Mode SILENT = Mode.named("free_flight.transmitter_outage");
  static final Mode CORRUPTED = Mode.named("free_flight.asas_corrupted");
  static final Mode FAILED = Mode.named("free_flight.asas_outage");

  /** The crew's tasks. */
  public record Crew(
      @Setting(
              help = "Time to finish the task at hand and turn to an alert.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE)
          Law notice,
      @Setting(
              help = "Time to choose a manoeuvre and enter it.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE)
          Law decide,
      @Setting(
              help = "Time to go back to the route, once that is clear.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE)
          Law resume,
      @Setting(
              help = "How often the crew prefers the vertical manoeuvre.",
              range = Range.PROBABILITY,
              otherwise = "50 %")
          double vertical) {}

  public Equipment {
    if (cooperativePhase > asas.lookAhead()) {
      throw new IllegalArgumentException("cooperative_phase may not exceed asas.look_ahead");
    }
    if (period < 0.05) {
      throw new IllegalArgumentException("the period must be at least 0.05 s");
    }
  }

  List<Mode> modes() {
    return Stream.of(
            Outage.as(DEAF, receiverOutage),
            Outage.as(SILENT, transmitterOutage),
            Outage.as(CORRUPTED, asasCorrupted),
            Outage.as(FAILED, asasOutage))
        .flatMap(modes -> modes)
        .toList();
  }
}
