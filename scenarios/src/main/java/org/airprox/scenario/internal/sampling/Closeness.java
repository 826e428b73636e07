package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;

/**
 * How close two flights come. The classes are disjoint, each leaving out those before it, and
 * between them they hold every lag. So no cause of an event loses its chance, not even one that no
 * plan foresees.
 *
 * @param stage holds only meetings in which some piece is of this stage or an earlier one
 * @param ends holds only plans that start or end this near to where the other starts or ends
 */
record Closeness(
    String name, Basis basis, double radius, double halfHeight, Piece.Stage stage, double ends) {
  /** What would bring the flights of a class to an event. */
  enum Basis {
    /** Their plans alone. */
    PLANS,

    /** The detour or delay of one, which a {@link Rehearsal} shows, and the plan of the other. */
    DETOUR,
    /** Something unforeseen. */
    CHANCE
  }

  /** How much later than planned a flight may end and still count as overlapping another, s. */
  private static final double SLACK = 600;

  /** About what a flight covers before its pilot first acts, m. */
  private static final double NEAR_BY = 300;

  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final String APART = "apart in time";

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
    List<Closeness> all = new ArrayList<>(within("on course to hit", radius * 1.01, height * 1.01));
    all.addAll(within("close", wide * 1.01, tall * 1.01));
    all.add(byChance("one above the other", wide * 1.01, ANY, Piece.Stage.EN_ROUTE));
    all.add(byChance("near, terminal", near, above, Piece.Stage.TERMINAL));
    all.add(byChance("near, en route", near, above, Piece.Stage.EN_ROUTE));
    all.add(byChance("within alerting range", far, 3 * above, Piece.Stage.EN_ROUTE));
    all.add(byChance("in the air together", ANY, ANY, Piece.Stage.EN_ROUTE));
    all.add(byChance(APART, ANY, ANY, Piece.Stage.EN_ROUTE));
    return List.copyOf(all);
  }

  private static List<Closeness> within(String how, double radius, double height) {
    Piece.Stage terminal = Piece.Stage.TERMINAL;
    Piece.Stage enRoute = Piece.Stage.EN_ROUTE;
    return List.of(
        new Closeness(how + ", at one spot", Basis.PLANS, radius, height, terminal, radius),
        new Closeness(
            how + ", from spots near by", Basis.PLANS, radius, height, terminal, radius + NEAR_BY),
        new Closeness(how + ", vertical", Basis.PLANS, radius, height, Piece.Stage.VERTICAL, ANY),
        new Closeness(how + ", terminal", Basis.PLANS, radius, height, terminal, ANY),
        new Closeness(how + ", en route", Basis.PLANS, radius, height, enRoute, ANY),
        new Closeness(
            how + " after a detour, at one spot", Basis.DETOUR, radius, height, terminal, radius),
        new Closeness(
            how + " after a detour, terminal", Basis.DETOUR, radius, height, terminal, ANY),
        new Closeness(
            how + " after a detour, en route", Basis.DETOUR, radius, height, enRoute, ANY));
  }

  private static Closeness byChance(String name, double radius, double height, Piece.Stage stage) {
    return new Closeness(name, Basis.CHANCE, radius, height, stage, ANY);
  }

  /** All pairs with ends as near as this class asks, whenever they are in the air together. */
  Closeness endsOnly() {
    return new Closeness(name, Basis.CHANCE, ANY, ANY, stage, ends);
  }

  boolean isDetour() {
    return basis == Basis.DETOUR;
  }

  /** The lags, within a frame, at which two paths are this close or closer. */
  Lags lags(Sketch a, Sketch b, double frame) {
    Lags lags = new Lags();
    if (!a.endsWithin(ends, b)) {
      return lags;
    }
    List<Piece> first = a.path();
    List<Piece> second = b.path();
    if (name.equals(APART)) {
      lags.add(-frame, frame);
    } else if (Double.isInfinite(radius)) {
      lags.add(-end(second) - SLACK, end(first) + SLACK);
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

  /** Takes from some lags those that belong to any of the classes that go by plans. */
  static void leaveOut(List<Closeness> classes, Sketch a, Sketch b, double frame, Lags lags) {
    for (int i = classes.size() - 1; i >= 0 && !lags.isEmpty(); i--) {
      if (!classes.get(i).isDetour()) {
        lags.remove(classes.get(i).lags(a, b, frame));
      }
    }
  }

  private static double end(List<Piece> path) {
    return path.isEmpty() ? 0 : path.get(path.size() - 1).end();
  }
}
