package org.airprox.scenario.internal.sampling;

import java.util.List;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;

/**
 * How close two flights' plans come. The classes are disjoint, each leaving out those before it,
 * and between them they hold every lag. So no cause of an event loses its chance, not even one that
 * no plan foresees.
 *
 * @param stage holds only meetings in which some piece is of this stage or an earlier one
 * @param ends holds only plans that start or end this near to where the other starts or ends
 */
record Closeness(String name, double radius, double halfHeight, Piece.Stage stage, double ends) {
  /** How much later than planned a flight may end and still count as overlapping another, s. */
  private static final double SLACK = 600;

  /** About what a flight covers before its pilot first acts, m. */
  private static final double NEAR_BY = 300;

  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final String OVERLAP = "in the air together";

  /** The first so many classes hold the pairs whose plans alone lead to an event. */
  static final int PLANNED = 10;

  /** The classes for pairs that can have some events. Stored strategies rely on their order. */
  static List<Closeness> around(List<EventDefinition> events, Scenario scenario) {
    // Two and a half standard deviations of the difference between two aircraft's errors.
    double across = 3.5 * scenario.strays().horizontal();
    double up = 3.5 * scenario.strays().vertical();
    double radius =
        events.stream().mapToDouble(EventDefinition::radius).min().orElseThrow() + across;
    double height =
        events.stream().mapToDouble(EventDefinition::halfHeight).min().orElseThrow() + up;
    double wide = events.stream().mapToDouble(EventDefinition::radius).max().orElseThrow() + across;
    double tall = events.stream().mapToDouble(EventDefinition::halfHeight).max().orElseThrow() + up;
    wide = Math.max(wide, 3 * radius);
    tall = Math.max(tall, 3 * height);
    AvoidanceLogic.Reach daa = scenario.avoidance();
    double near = Math.max(5 * wide, daa == null ? 0 : daa.horizontal() / 3);
    double above = Math.max(3 * tall, daa == null ? 0 : daa.vertical());
    double far = Math.max(2 * near, daa == null ? 0 : daa.horizontal() * 1.5);
    // A hair more, so that rounding never puts a hit into a wider class with its larger weights.
    radius *= 1.01;
    height *= 1.01;
    wide *= 1.01;
    tall *= 1.01;
    return List.of(
        new Closeness(
            "on course to hit, at one spot", radius, height, Piece.Stage.TERMINAL, radius),
        new Closeness(
            "on course to hit, from spots near by",
            radius,
            height,
            Piece.Stage.TERMINAL,
            radius + NEAR_BY),
        new Closeness("on course to hit, vertical", radius, height, Piece.Stage.VERTICAL, ANY),
        new Closeness("on course to hit, terminal", radius, height, Piece.Stage.TERMINAL, ANY),
        new Closeness("on course to hit, en route", radius, height, Piece.Stage.EN_ROUTE, ANY),
        new Closeness("close, at one spot", wide, tall, Piece.Stage.TERMINAL, wide),
        new Closeness(
            "close, from spots near by", wide, tall, Piece.Stage.TERMINAL, wide + NEAR_BY),
        new Closeness("close, vertical", wide, tall, Piece.Stage.VERTICAL, ANY),
        new Closeness("close, terminal", wide, tall, Piece.Stage.TERMINAL, ANY),
        new Closeness("close, en route", wide, tall, Piece.Stage.EN_ROUTE, ANY),
        new Closeness("one above the other", wide, ANY, Piece.Stage.EN_ROUTE, ANY),
        new Closeness("near, terminal", near, above, Piece.Stage.TERMINAL, ANY),
        new Closeness("near, en route", near, above, Piece.Stage.EN_ROUTE, ANY),
        new Closeness("within alerting range", far, 3 * above, Piece.Stage.EN_ROUTE, ANY),
        new Closeness(OVERLAP, ANY, ANY, Piece.Stage.EN_ROUTE, ANY),
        new Closeness("apart in time", ANY, ANY, Piece.Stage.EN_ROUTE, ANY));
  }

  /** The lags, within a frame, at which two paths are this close or closer. */
  Lags lags(Sketch a, Sketch b, double frame) {
    Lags lags = new Lags();
    if (!a.endsWithin(ends, b)) {
      return lags;
    }
    List<Piece> first = a.path();
    List<Piece> second = b.path();
    if (name.equals(OVERLAP)) {
      lags.add(-end(second) - SLACK, end(first) + SLACK);
    } else if (Double.isInfinite(radius)) {
      lags.add(-frame, frame);
    } else {
      for (Piece one : first) {
        for (Piece other : second) {
          if (one.stage().compareTo(stage) <= 0 || other.stage().compareTo(stage) <= 0) {
            Meeting.add(one, other, radius, halfHeight, lags);
          }
        }
      }
    }
    if (!lags.isEmpty()) {
      lags.remove(-ANY, -frame);
      lags.remove(frame, ANY);
    }
    return lags;
  }

  private static double end(List<Piece> path) {
    return path.isEmpty() ? 0 : path.get(path.size() - 1).end();
  }
}
