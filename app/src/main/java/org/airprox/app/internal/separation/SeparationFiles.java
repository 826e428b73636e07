package org.airprox.app.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.airprox.app.internal.output.Csv;
import org.airprox.app.internal.output.Version;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.separation.Factor;
import org.airprox.scenario.internal.separation.Multirotor;
import org.airprox.scenario.internal.separation.SeparationStudy;
import org.airprox.scenario.internal.separation.SeparationStudy.Answer;
import org.airprox.scenario.internal.separation.Setup;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A finished study as JSON and CSV. Every name of a quantity ends in its unit. */
final class SeparationFiles {
  private static final int FORMAT = 1;

  private SeparationFiles() {}

  static String json(SeparationStudy study, SeparationTables tables) {
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("format", FORMAT)
            .put("version", Version.number())
            .put("seed", study.sampling().seed())
            .put("method", study.sampling().label())
            .put("particles", study.sampling().particles())
            .put("model", study.setup().model().label())
            .put("target_per_flight_hour", study.target())
            .put("encounters_per_flight_hour", study.encounters());
    root.set("vehicle", vehicle(study.setup().follower()));
    Multirotor leader = study.setup().leader();
    root.set("leader", leader == null ? root.nullNode() : vehicle(leader));
    tables.assumptions().forEach(root.putArray("assumptions")::add);
    ArrayNode spacings = root.putArray("spacings");
    for (Answer answer : tables.answers()) {
      ObjectNode entry =
          spacings
              .addObject()
              .put("layout", answer.question().layout().label())
              .put("varied", varied(answer));
      for (Factor factor : Factor.values()) {
        entry.put(column(factor), value(answer.question().setup(), factor));
      }
      entry.put("held_abreast", answer.spacing().corridor().heldAbreast());
      Interval metres = answer.spacing().metres();
      entry
          .putObject("spacing_m")
          .put("mean", metres.mean())
          .put("low", metres.low())
          .put("high", metres.high());
      answer.spacing().warnings().forEach(entry.putArray("warnings")::add);
    }
    return root.toPrettyString().replace("\r\n", "\n") + "\n";
  }

  static String csv(SeparationStudy study, List<Answer> answers) {
    List<String> header =
        new ArrayList<>(
            List.of(
                "layout",
                "varied",
                "spacing_m",
                "low_m",
                "high_m",
                "model",
                "method",
                "target_per_flight_hour",
                "encounters_per_flight_hour"));
    Arrays.stream(Factor.values()).map(SeparationFiles::column).forEach(header::add);
    Csv csv = new Csv(header);
    for (Answer answer : answers) {
      Interval metres = answer.spacing().metres();
      List<@Nullable Object> cells = new ArrayList<>();
      Collections.addAll(
          cells,
          answer.question().layout().label(),
          varied(answer),
          metres.mean(),
          metres.low(),
          metres.high(),
          study.setup().model().label(),
          study.sampling().label(),
          study.target(),
          study.encounters());
      Arrays.stream(Factor.values())
          .forEach(factor -> cells.add(value(answer.question().setup(), factor)));
      csv.row(cells);
    }
    return csv.toString();
  }

  static String tailCsv(List<Answer> answers) {
    Csv csv = new Csv("layout", "spacing_m", "chance_per_encounter", "low", "high");
    for (Answer answer : answers) {
      for (double spacing : answer.spacing().resolvedSpacings()) {
        Interval chance = answer.spacing().tail().chanceAt(spacing);
        csv.row(
            answer.question().layout().label(),
            spacing,
            chance.mean(),
            chance.low(),
            chance.high());
      }
    }
    return csv.toString();
  }

  private static ObjectNode vehicle(Multirotor vehicle) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("name", vehicle.name())
        .put("mass_kg", vehicle.mass())
        .put("max_speed_m_s", vehicle.maxSpeed())
        .put("max_tilt_deg", Math.toDegrees(vehicle.maxTilt()))
        .put("max_climb_m_s", vehicle.maxClimb())
        .put("max_descent_m_s", vehicle.maxDescent())
        .put("max_thrust_n", vehicle.maxThrust())
        .put("drag_kg_m", vehicle.drag())
        .put("speed_noise_m_s", vehicle.speedNoise())
        .put("heading_noise_deg", Math.toDegrees(vehicle.headingNoise()))
        .put("elevation_noise_deg", Math.toDegrees(vehicle.elevationNoise()));
  }

  private static @Nullable String varied(Answer answer) {
    Factor varied = answer.question().varied();
    return varied == null ? null : varied.label();
  }

  private static String column(Factor factor) {
    return (factor.label() + "_" + factor.unit()).replaceAll("[-/]", "_");
  }

  private static double value(Setup setup, Factor factor) {
    return factor.inUnit(setup.value(factor));
  }
}
