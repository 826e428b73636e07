package org.airprox.input.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Paths into a JSON tree, such as {@code areas.north.line[0].lat}. The root's path is "". */
public final class KeyPath {
  private KeyPath() {}

  /** The path of a key in a block. */
  public static String child(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  /** The path of an element of a list. */
  public static String element(String path, int index) {
    return path + "[" + index + "]";
  }

  /** The keys and indices in turn; {@code line[0]} and {@code line.0} mean the same. */
  public static List<String> steps(String path) {
    return path.isEmpty()
        ? List.of()
        : List.of(path.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1));
  }

  /**
   * The steps, with the first ones joined into the longest key that exists, since a name such as
   * "St. Denis" holds a dot itself.
   */
  public static List<String> joinFirst(List<String> steps, Predicate<String> exists) {
    for (int count = steps.size(); count > 1; count--) {
      String key = String.join(".", steps.subList(0, count));
      if (exists.test(key)) {
        List<String> joined = new ArrayList<>(steps.subList(count - 1, steps.size()));
        joined.set(0, key);
        return joined;
      }
    }
    return steps;
  }

  /** Whether a path is {@code outer} or lies inside it. */
  public static boolean within(String path, String outer) {
    return outer.isEmpty()
        || path.equals(outer)
        || path.startsWith(outer + ".")
        || path.startsWith(outer + "[");
  }
}
