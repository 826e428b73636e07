package org.airprox.scenario.internal.result;

import java.util.List;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.internal.GeoJsonOutput;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds {@code events.geojson}: one point for each sampled hit. */
public final class EventsGeoJson {
  private EventsGeoJson() {}

  public static ObjectNode of(List<Hit> hits, LocalFrame frame) {
    ObjectNode root = Json.object().put("type", "FeatureCollection");
    ArrayNode features = root.putArray("features");
    for (Hit hit : hits) {
      ObjectNode feature = features.addObject().put("type", "Feature").put("id", hit.id());
      feature
          .putObject("geometry")
          .put("type", "Point")
          .set("coordinates", GeoJsonOutput.position(hit.place(), frame));
      ObjectNode properties = feature.putObject("properties");
      properties
          .put("id", hit.id())
          .put("event", hit.event())
          .put("weight", Json.number(hit.weight()));
      properties
          .put("time_s", Json.number(hit.time()))
          .put("altitude_m", Json.number(hit.altitude()));
      for (int aircraft = 1; aircraft <= hit.aircraft(); aircraft++) {
        for (String what : List.of("traffic", "phase", "modes")) {
          properties.put(what + "_" + aircraft, hit.label(what, aircraft));
        }
      }
    }
    return root;
  }
}
