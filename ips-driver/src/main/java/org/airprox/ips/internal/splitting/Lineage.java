package org.airprox.ips.internal.splitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A particle's index in its stage, and those of its forebears. */
record Lineage(int index, @Nullable Lineage parent) {
  List<Integer> ancestry() {
    List<Integer> indices = new ArrayList<>();
    for (Lineage step = this; step != null; step = step.parent) {
      indices.add(step.index);
    }
    Collections.reverse(indices);
    return indices;
  }
}
