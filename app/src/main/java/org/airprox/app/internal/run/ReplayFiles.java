package org.airprox.app.internal.run;

import java.util.Locale;
import org.airprox.app.internal.output.Csv;
import org.airprox.app.internal.output.TextTable;
import org.airprox.geo.LatLon;
import org.airprox.geo.Point;
import org.airprox.geo.internal.GeoJsonOutput;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.Replay;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A replay as tables and as GeoJSON. */
record ReplayFiles(Replay replay, Scenario scenario) {
  TextTable table() {
    TextTable table = new TextTable("s from the hit", "who", "source", "what");
    for (Replay.Line line : replay.timeline()) {
      table.row(
          String.format(Locale.ROOT, "%.1f", line.time() - replay.hit().time()),
          line.who(),
          line.source(),
          line.text());
    }
    return table;
  }

  String timeline() {
    Csv csv = new Csv("time_s", "from_hit_s", "who", "source", "what");
    for (Replay.Line line : replay.timeline()) {
      csv.row(
          line.time(), line.time() - replay.hit().time(), line.who(), line.source(), line.text());
    }
    return csv.toString();
  }

  String tracks() {
    Csv csv =
        new Csv(
            "aircraft",
            "time_s",
            "lat",
            "lon",
            "altitude_m",
            "east_m",
            "north_m",
            "east_m_s",
            "north_m_s",
            "up_m_s");
    for (Replay.Track track : replay.tracks()) {
      for (Replay.Sample sample : track.samples()) {
        Kinematics at = sample.state();
        LatLon place = scenario.places().frame().toLatLon(new Point(at.x(), at.y()));
        csv.row(
            track.aircraft(),
            sample.time(),
            place.lat(),
            place.lon(),
            at.z(),
            at.x(),
            at.y(),
            at.vx(),
            at.vy(),
            at.vz());
      }
    }
    return csv.toString();
  }

  ObjectNode geoJson() {
    ObjectNode root = Json.object().put("type", "FeatureCollection");
    ArrayNode features = root.putArray("features");
    for (Replay.Track track : replay.tracks()) {
      ObjectNode feature = features.addObject().put("type", "Feature");
      feature
          .putObject("properties")
          .put("aircraft", track.aircraft())
          .put("start_s", track.samples().get(0).time());
      ArrayNode line = Json.MAPPER.createArrayNode();
      for (Replay.Sample sample : track.samples()) {
        Kinematics at = sample.state();
        line.add(
            GeoJsonOutput.position(new Point(at.x(), at.y()), scenario.places().frame())
                .add(Json.number(at.z())));
      }
      boolean single = line.size() == 1;
      feature
          .putObject("geometry")
          .put("type", single ? "Point" : "LineString")
          .set("coordinates", single ? line.get(0) : line);
    }
    return root;
  }
}
