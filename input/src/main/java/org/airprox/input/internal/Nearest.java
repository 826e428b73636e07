package org.airprox.input.internal;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that the user probably meant. */
public final class Nearest {
  private static final int LONGEST_COMPARED = 100;

  private Nearest() {}

  /** The known name that is closest to the typed one, or "" when no name is known. */
  public static String of(String typed, Collection<String> known) {
    String best = "";
    double least = Double.POSITIVE_INFINITY;
    for (String name : known) {
      double distance = distance(typed, name);
      if (distance < least) {
        least = distance;
        best = name;
      }
    }
    return best;
  }

  /** A sentence that offers the nearest name and, unless it is a plain slip, lists the others. */
  public static String advice(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "There is none to choose from.";
    }
    String nearest = of(typed, known);
    if (distance(typed, nearest) <= 0.34 || known.size() == 1) {
      return "Did you mean \"" + nearest + "\"?";
    }
    return "The nearest is \""
        + nearest
        + "\". Known here: "
        + String.join(", ", known.stream().limit(30).toList())
        + (known.size() > 30 ? ", ..." : ".");
  }

  /** Edits per letter; a name that contains the other ("speed", "cruise_speed") counts as near. */
  private static double distance(String typed, String name) {
    String a = plain(typed);
    String b = plain(name);
    double share = edits(a, b) / (double) Math.max(1, Math.max(a.length(), b.length()));
    boolean part = Math.min(a.length(), b.length()) >= 3 && (a.contains(b) || b.contains(a));
    return part ? share / 2 : share;
  }

  private static String plain(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED))
        .toLowerCase(Locale.ROOT)
        .replaceAll("[-_ ]", "");
  }

  /** Insertions, deletions, substitutions and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
