package org.airprox.app.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.result.Hit;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.Replay;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What {@code replay.js} draws. Times are from the hit, and places from the first aircraft at it.
 */
public final class ReplayView {
  /** Within this many seconds of the hit, every sample is kept. */
  private static final double NEAR = 300;

  private static final int FAR_SAMPLES = 200;
  private static final int MOST_LINES = 150;

  private ReplayView() {}

  /** A line that tells one hit from another. */
  private static String title(Replay replay) {
    Hit hit = replay.hit();
    List<String> aircraft = new ArrayList<>();
    for (int i = 1; i <= hit.aircraft(); i++) {
      String state = (hit.label("phase", i) + " " + hit.label("modes", i)).strip();
      aircraft.add(replay.tracks().get(i - 1).aircraft() + " (" + state.replace(" ", ", ") + ")");
    }
    return hit.event() + ": " + String.join(" and ", aircraft);
  }

  public static ObjectNode of(Scenario scenario, Replay replay) {
    Hit hit = replay.hit();
    ObjectNode view = Json.object().put("id", hit.id()).put("title", title(replay));
    view.put("event", hit.event());
    for (EventDefinition event : scenario.events()) {
      if (event.name().equals(hit.event()) && !event.solo()) {
        view.put("radius", Json.number(event.radius()));
        view.put("halfHeight", Json.number(event.halfHeight()));
      }
    }
    Space space = scenario.space();
    view.putArray("periods")
        .add(Json.number(space.width()))
        .add(Json.number(space.depth()))
        .add(Json.number(space.height()));
    ArrayNode tracks = view.putArray("tracks");
    Kinematics origin = null;
    for (Replay.Track track : replay.tracks()) {
      if (!track.samples().isEmpty()) {
        origin = origin == null ? atHit(track, hit) : origin;
        tracks
            .addObject()
            .put("name", track.aircraft())
            .set("samples", samples(track, hit, origin, space));
      }
    }
    List<Replay.Line> nearest =
        replay.timeline().stream()
            .sorted(Comparator.comparingDouble(line -> Math.abs(line.time() - hit.time())))
            .limit(MOST_LINES)
            .sorted(Comparator.comparingDouble(Replay.Line::time))
            .toList();
    view.put("linesLeftOut", replay.timeline().size() - nearest.size());
    ArrayNode timeline = view.putArray("timeline");
    for (Replay.Line line : nearest) {
      timeline
          .addObject()
          .put("time", round(line.time() - hit.time()))
          .put("who", line.who())
          .put("source", line.source())
          .put("text", line.text());
    }
    return view;
  }

  private static Kinematics atHit(Replay.Track track, Hit hit) {
    return Collections.min(
            track.samples(),
            Comparator.comparingDouble(sample -> Math.abs(sample.time() - hit.time())))
        .state();
  }

  /** In a box, the track is moved to the image in which the two aircraft meet. */
  private static ArrayNode samples(Replay.Track track, Hit hit, Kinematics origin, Space space) {
    Kinematics own = atHit(track, hit);
    double east = Space.nearest(own.x() - origin.x(), space.width()) - own.x();
    double north = Space.nearest(own.y() - origin.y(), space.depth()) - own.y();
    double up = origin.z() + Space.nearest(own.z() - origin.z(), space.height()) - own.z();
    ArrayNode samples = Json.MAPPER.createArrayNode();
    int count = track.samples().size();
    int step = 1 + count / FAR_SAMPLES;
    for (int i = 0; i < count; i++) {
      double time = track.samples().get(i).time() - hit.time();
      if (Math.abs(time) <= NEAR || i % step == 0 || i == count - 1) {
        Kinematics at = track.samples().get(i).state();
        samples
            .addArray()
            .add(round(time))
            .add(round(at.x() + east))
            .add(round(at.y() + north))
            .add(round(at.z() + up));
      }
    }
    return samples;
  }

  private static double round(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
