package org.airprox.scenario.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.airprox.input.InputException;
import org.airprox.input.internal.json.KeyPath;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The variants of a sweep: a grid in which the last key changes fastest, after the baseline if that
 * is not on the grid.
 *
 * @param baseline its index among the variants
 */
public record Sweep(List<Variation> variations, List<Variant> variants, int baseline) {
  /** All variants' batches are kept in memory. */
  public static final int MOST_VARIANTS = 400;

  /**
   * Builds every variant, so that a mistake in the last shows before the first is run.
   *
   * @param baseline the changes that make the baseline; null for the grid's first variant
   */
  public static Sweep of(
      Document document,
      Assembly.Options options,
      List<Variation> variations,
      @Nullable Map<String, String> baseline) {
    check(document, variations);
    List<Variant> variants = new ArrayList<>();
    grid(variations).forEach(changes -> variants.add(Variant.of(document, options, changes)));
    int index = 0;
    if (baseline != null) {
      Variant given = Variant.of(document, options, baseline);
      index = variants.stream().map(Sweep::tree).toList().indexOf(tree(given));
      if (index < 0) {
        variants.add(0, given);
      }
    }
    if (variants.size() < 2) {
      throw new InputException("--vary", "needs two values or more, or a --baseline that differs");
    }
    return new Sweep(List.copyOf(variations), List.copyOf(variants), Math.max(0, index));
  }

  /** The index of the grid's first variant: 1 if the baseline stands apart. */
  public int firstOnGrid() {
    return variants.size() - (int) size(variations);
  }

  private static JsonNode tree(Variant variant) {
    return variant.scenario().document().tree();
  }

  private static double size(List<Variation> variations) {
    return variations.stream().mapToDouble(each -> each.values().size()).reduce(1, (a, b) -> a * b);
  }

  private static void check(Document document, List<Variation> variations) {
    if (size(variations) > MOST_VARIANTS) {
      throw new InputException("--vary", "makes more than " + MOST_VARIANTS + " variants");
    }
    List<String> written = new ArrayList<>();
    for (Variation variation : variations) {
      for (String path : Change.paths(document, variation.key())) {
        for (String earlier : written) {
          if (KeyPath.within(earlier, path)) {
            throw new InputException(
                "--vary " + variation.key(),
                "would overwrite " + earlier + ", which is varied too");
          }
        }
        written.add(path);
      }
    }
  }

  private static List<Map<String, String>> grid(List<Variation> variations) {
    List<Map<String, String>> grid = List.of(Map.of());
    for (Variation variation : variations) {
      List<Map<String, String>> wider = new ArrayList<>();
      for (Map<String, String> changes : grid) {
        for (String value : variation.values()) {
          Map<String, String> more = new LinkedHashMap<>(changes);
          more.put(variation.key(), value);
          wider.add(more);
        }
      }
      grid = wider;
    }
    return grid;
  }
}
