package org.airprox.ips.internal.splitting;

import java.util.HashMap;
import java.util.Map;

/** What one root and all its descendants have handed in so far. */
final class Family {
  private static final class Sum {
    private double amount;
    private long hits;
  }

  private final Map<String, Sum> sums = new HashMap<>();

  void add(String total, double weightedAmount) {
    Sum sum = sums.computeIfAbsent(total, name -> new Sum());
    sum.amount += weightedAmount;
    sum.hits++;
  }

  /** Adds this family as one root's contribution, once none of its members is left. */
  void settle(Map<String, Total> totals) {
    sums.forEach(
        (name, sum) ->
            totals.merge(
                name,
                new Total(sum.amount, sum.amount * sum.amount, sum.amount, 1, sum.hits),
                Total::plus));
  }
}
