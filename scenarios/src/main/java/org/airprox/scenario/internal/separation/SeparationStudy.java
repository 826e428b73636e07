package org.airprox.scenario.internal.separation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Spacings for a base case, and tables in which one factor at a time is varied.
 *
 * @param tables for each varied factor, its values in SI
 * @param target the target level of safety, in entries into the volume per flight hour
 * @param encounters per flight hour
 */
public record SeparationStudy(
    Setup setup,
    List<Layout> layouts,
    SortedMap<Factor, List<Double>> tables,
    double target,
    double encounters,
    Sampling sampling) {
  /** The values of the paper's Tables 5 to 7. */
  public static final Map<Factor, List<Double>> PAPER_TABLES =
      Map.of(
          Factor.SPEED, List.of(8.0, 10.0, 12.0, 14.0, 16.0, 18.0),
          Factor.LOOK_AHEAD, List.of(20.0, 30.0, 40.0),
          Factor.NSE_HORIZONTAL, List.of(1.0, 2.0, 5.0, 30.0),
          Factor.NSE_VERTICAL, List.of(1.0, 2.0, 5.0, 22.5));

  /**
   * One spacing to find.
   *
   * @param varied the factor that differs from the base case; null for the base case itself
   */
  public record Case(@Nullable Factor varied, Setup setup, Layout layout) {
    /** The varied factor and its value, in words. */
    public String change() {
      return varied == null
          ? "base case"
          : varied.label() + " " + varied.format(setup.value(varied));
    }
  }

  /** A case with its answer. */
  public record Answer(Case question, Spacing spacing) {}

  /** Refuses a study with a case that cannot be flown, before any time is spent on the others. */
  public SeparationStudy {
    layouts = List.copyOf(layouts);
    tables = Collections.unmodifiableSortedMap(new TreeMap<>(tables));
    for (Case question : cases(setup, layouts, tables)) {
      question
          .setup()
          .corridor(question.layout())
          .obstacle()
          .ifPresent(
              problem -> {
                throw new InputException(question.change(), problem);
              });
    }
  }

  /** The accepted chance that one encounter enters the volume. */
  public double probability() {
    return target / encounters;
  }

  public int size() {
    return cases(setup, layouts, tables).size();
  }

  /** Finds every spacing, base case first, and tells the listener of each as it comes. */
  public List<Answer> run(Consumer<Answer> listener) {
    Map<Corridor, Spacing> known = new HashMap<>();
    List<Answer> answers = new ArrayList<>();
    for (Case question : cases(setup, layouts, tables)) {
      Answer answer =
          new Answer(
              question,
              known.computeIfAbsent(
                  question.setup().corridor(question.layout()),
                  corridor -> Spacing.find(corridor, probability(), sampling)));
      answers.add(answer);
      listener.accept(answer);
    }
    return answers;
  }

  private static List<Case> cases(
      Setup setup, List<Layout> layouts, SortedMap<Factor, List<Double>> tables) {
    List<Case> cases = new ArrayList<>();
    layouts.forEach(layout -> cases.add(new Case(null, setup, layout)));
    tables.forEach(
        (factor, values) -> {
          for (double value : new TreeSet<>(values)) {
            layouts.stream()
                .filter(layout -> factor != Factor.CROSSING_ANGLE || layout == Layout.CROSSING)
                .forEach(layout -> cases.add(new Case(factor, setup.with(factor, value), layout)));
          }
        });
    return cases;
  }
}
