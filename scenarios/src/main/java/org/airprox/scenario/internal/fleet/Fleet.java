package org.airprox.scenario.internal.fleet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.airprox.model.internal.traffic.PointToPoint;
import org.airprox.model.internal.traffic.Router;
import org.airprox.scenario.internal.assembly.Catalogue;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.Extension;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.airprox.scenario.internal.settings.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Adds presets, intruders, midpoints and logged path errors to the scenario file. */
public final class Fleet implements Extension {
  @Override
  public void declare(Catalogue catalogue) {
    catalogue.allow(AircraftBlock.class, "preset", Preset.class);
    catalogue.allow(TrafficBlock.class, "intruder", Intruder.class);
    catalogue.allow(TrafficBlock.class, "midpoints", Meander.Midpoints.class);
    catalogue.allow(TrafficBlock.class, "path_error_log", LoggedError.Settings.class);
  }

  @Override
  public Document expand(Document given) {
    JsonNode tree = given.tree();
    Document document = given;
    for (Map.Entry<String, JsonNode> aircraft : tree.path("aircraft").properties()) {
      if (aircraft.getValue().hasNonNull("preset")) {
        document = withPreset(document, "aircraft." + aircraft.getKey(), aircraft.getValue());
      }
    }
    for (Map.Entry<String, JsonNode> traffic : tree.path("traffic").properties()) {
      if (traffic.getValue().path("intruder").isObject()) {
        document = withIntruder(document, traffic.getKey(), traffic.getValue());
      }
    }
    return document;
  }

  private static Document withPreset(Document given, String path, JsonNode block) {
    JsonNode preset = block.path("preset");
    JsonNode name = preset.isObject() ? preset.path("name") : preset;
    Map<String, String> settings;
    try {
      settings = values(new Preset(name.isString() ? name.asString() : name.toString())).settings();
    } catch (IllegalArgumentException e) {
      throw given.error(path + ".preset", String.valueOf(e.getMessage()));
    }
    Document document = given;
    boolean mistyped = block.hasNonNull("airframe") && !block.path("airframe").isObject();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      if (block.at("/" + setting.getKey().replace('.', '/')).isMissingNode()
          && !(mistyped && setting.getKey().contains("."))) {
        document = document.with(path + "." + setting.getKey(), setting.getValue());
      }
    }
    return document;
  }

  private static Preset.Values values(Preset preset) {
    return Objects.requireNonNull(Preset.all().get(preset.name()));
  }

  private static Document withIntruder(Document given, String name, JsonNode traffic) {
    String path = "traffic." + name;
    for (String key : List.of("daa", "adsb")) {
      if (traffic.hasNonNull(key)) {
        throw given.error(
            path + "." + key,
            "an intruder does not cooperate; intruder.published says whether others see it");
      }
    }
    String event = name.replaceAll("[.\\[\\]]", "_") + "_restricted";
    JsonNode events = given.tree().path("events");
    if (events.has(event)) {
      throw given.error(
          "events." + event, "this name is taken by the restricted cylinder of " + name);
    }
    JsonNode intruder = traffic.path("intruder");
    ObjectNode cylinder = JsonNodeFactory.instance.objectNode().put("focal", name);
    cylinder.set("horizontal", intruder.get("radius"));
    cylinder.set("vertical", intruder.get("vertical"));
    Document document =
        events.isObject() || events.isMissingNode()
            ? given.with("events." + event, cylinder.toString())
            : given;
    JsonNode published = intruder.path("published");
    boolean hidden = published.isValueNode() && "false".equalsIgnoreCase(published.asString());
    return hidden ? document.with(path + ".adsb.broadcasts", "false") : document;
  }

  @Override
  public void equip(Draft draft) {
    for (TrafficDraft traffic : draft.traffics()) {
      Preset preset = traffic.aircraft().extras().get(Preset.class);
      if (preset != null) {
        draft
            .notes()
            .assume(
                "aircraft."
                    + traffic.block().aircraft()
                    + ": in the preset "
                    + preset.name()
                    + ", "
                    + values(preset).sources());
      }
      Intruder intruder = traffic.block().extras().get(Intruder.class);
      if (intruder != null && intruder.published()) {
        draft
            .notes()
            .perfect(
                traffic.name()
                    + ": each intruder is detected and published as soon as it takes off");
        draft
            .notes()
            .assume(
                traffic.name()
                    + ": DAA keeps its own distances from an intruder, whatever the size of the restricted cylinder");
      }
      midpoints(draft, traffic);
      errorLog(draft, traffic);
    }
  }

  private static void midpoints(Draft draft, TrafficDraft traffic) {
    Meander.Midpoints midpoints = traffic.block().extras().get(Meander.Midpoints.class);
    if (midpoints == null) {
      return;
    }
    if (!(traffic.mission() instanceof PointToPoint direct)
        || direct.ground().router() != Router.DIRECT) {
      throw draft.error(
          traffic.path("midpoints"),
          "go with the missions transit and air_taxi, where no zone has to be flown around");
    }
    traffic.mission(new Meander(direct, midpoints));
  }

  private static void errorLog(Draft draft, TrafficDraft traffic) {
    LoggedError.Settings settings = traffic.block().extras().get(LoggedError.Settings.class);
    if (settings == null) {
      return;
    }
    ErrorLog log = ErrorLog.read(settings.file());
    if (!log.unused().isEmpty()) {
      draft
          .notes()
          .warn(
              traffic.path("path_error_log")
                  + ": these columns are not used: "
                  + String.join(", ", log.unused()));
    }
    traffic.carry(new LoggedError(log, settings.step()));
    traffic.strays(log.spread(settings.step()));
  }
}
