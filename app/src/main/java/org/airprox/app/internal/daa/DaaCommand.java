package org.airprox.app.internal.daa;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.airprox.app.internal.output.Csv;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.DaaConfig;
import org.airprox.daa.DetectAndAvoid;
import org.airprox.daa.Encounter;
import org.airprox.daa.EncounterFile;
import org.airprox.daa.Guidance;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.airprox.validation.internal.daa.DaaCase;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Alerts and guidance for an encounter file, or for a file of separate cases. */
@Command(
    name = "daa",
    description = "Alerts and guidance for a DAIDALUS encounter file or a file of cases.")
public final class DaaCommand implements Callable<Integer> {
  private static final List<String> CASE_KEYS = List.of("id", "config", "own", "traffic", "wind");

  @Spec private CommandSpec spec;

  @Option(
      names = "--config",
      required = true,
      paramLabel = "NAME|FILE",
      description = "A DAIDALUS .conf file, or enroute, airtaxi, loiter, do365b or small_drone.")
  private String config;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override one DAIDALUS parameter; repeatable.")
  private Map<String, String> overrides = new LinkedHashMap<>();

  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description = "JSON lines (or .gz) with id, own and traffic; one line of answers each.")
  private @Nullable Path cases;

  @Option(
      names = "--daidalus-jar",
      paramLabel = "FILE",
      description = "Answer with this DAIDALUS v2 jar.")
  private @Nullable Path jar;

  @Option(
      names = "--json",
      description = "For an encounter file, write JSON lines in place of CSV.")
  private boolean json;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .daa or .xyz encounter file.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    if (cases != null && file == null) {
      answerCases(DaaCase.read(cases));
    } else if (file != null && cases == null) {
      answerEncounters(EncounterFile.read(file), file);
    } else {
      throw new InputException("daa", "give either an encounter file or --cases FILE");
    }
    spec.commandLine().getOut().flush();
    return 0;
  }

  private void answerCases(List<DaaCase> all) {
    DetectAndAvoid logic = logic(configuration());
    Set<String> unused = new TreeSet<>();
    for (DaaCase one : all) {
      ObjectNode line = JsonNodeFactory.instance.objectNode();
      if (one.line().has("id")) {
        line.set("id", one.line().get("id"));
      }
      Guidance guidance = advise(logic, one.encounter(), AvoidanceLogic.Memory.BLANK, one.place());
      spec.commandLine()
          .getOut()
          .print(Answers.json(line, guidance, one.encounter().traffic().size()) + "\n");
      one.line().propertyNames().stream()
          .filter(key -> !CASE_KEYS.contains(key) && !line.has(key))
          .forEach(unused::add);
    }
    unused.forEach(key -> warn(cases + ": key " + Excerpt.quoted(key) + " is not used"));
    if (all.stream().map(DaaCase::config).distinct().count() > 1) {
      warn(
          cases + ": the lines name several configurations, but all were answered under " + config);
    }
  }

  private void answerEncounters(EncounterFile encounters, Path path) {
    encounters.warnings().forEach(this::warn);
    DetectAndAvoid logic = logic(encounters.override(configuration()));
    Csv table = new Csv(Answers.COLUMNS);
    AvoidanceLogic.Memory memory = AvoidanceLogic.Memory.BLANK;
    for (Encounter encounter : encounters.encounters()) {
      Guidance guidance = advise(logic, encounter, memory, path + ", time " + encounter.time());
      memory = guidance.memory();
      List<String> names = encounter.traffic().stream().map(encounters::name).toList();
      if (json) {
        ObjectNode line = JsonNodeFactory.instance.objectNode().put("time", encounter.time());
        names.forEach(line.putArray("traffic")::add);
        spec.commandLine().getOut().print(Answers.json(line, guidance, names.size()) + "\n");
        continue;
      }
      BigDecimal time =
          new BigDecimal(BigDecimal.valueOf(encounter.time()).stripTrailingZeros().toPlainString());
      List<@Nullable Object> shared = Answers.guidanceCells(guidance);
      for (int i = 0; i < names.size(); i++) {
        List<@Nullable Object> row =
            new ArrayList<>(List.of(time, names.get(i), guidance.alertLevel(i)));
        row.add(Answers.rounded(guidance.timeToViolation(i)));
        row.addAll(shared);
        table.row(row);
      }
    }
    if (!json) {
      spec.commandLine().getOut().print(table);
    }
  }

  private static Guidance advise(
      DetectAndAvoid logic, Encounter encounter, AvoidanceLogic.Memory memory, String place) {
    try {
      return logic.advise(encounter, memory);
    } catch (InputException e) {
      throw new InputException(place + ", " + e.place(), e.problem(), e);
    }
  }

  private DaaConfig configuration() {
    if (DaaConfig.builtInNames().contains(config)) {
      return DaaConfig.builtIn(config);
    }
    if (!Files.exists(Path.of(config))) {
      if (DaaConfig.builtInNames().stream().anyMatch(config::equalsIgnoreCase)) {
        return DaaConfig.builtIn(config);
      }
      throw new InputException(
          "--config " + config,
          "is neither a file nor one of " + String.join(", ", DaaConfig.builtInNames()));
    }
    return DaaConfig.read(Path.of(config));
  }

  private DetectAndAvoid logic(DaaConfig base) {
    DaaConfig chosen = base;
    for (Map.Entry<String, String> override : overrides.entrySet()) {
      chosen = chosen.with(override.getKey(), override.getValue());
    }
    chosen.warnings().forEach(this::warn);
    return jar == null ? chosen.logic() : chosen.daidalus(jar);
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("warning: " + warning);
  }
}
