package org.airprox.daa.internal.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.airprox.daa.Band;
import org.airprox.daa.Dimension;
import org.airprox.daa.Encounter;
import org.airprox.daa.Region;
import org.airprox.daa.Resolution;
import org.airprox.daa.internal.config.Axis;
import org.airprox.daa.internal.config.Parameters;
import org.jspecify.annotations.Nullable;

/** The bands and resolution of one dimension in one call, with no memory. Works lazily. */
public final class Survey {
  private final Lattice lattice;
  private final Map<Region, List<Threat>> threats;
  private final Map<Region, Lattice.Trial> trials = new EnumMap<>(Region.class);
  private final Region corrective;
  private final boolean circular;
  private boolean searched;
  private @Nullable Recovery recovery;

  private Survey(Lattice lattice, Map<Region, List<Threat>> threats) {
    this.lattice = lattice;
    this.threats = threats;
    corrective = lattice.parameters.corrective();
    circular = lattice instanceof Turns;
    threats.forEach((region, list) -> trials.put(region, lattice.avoiding(list)));
  }

  /** Null if the present value lies outside the dimension's range. */
  public static @Nullable Survey of(
      Parameters parameters,
      Encounter encounter,
      Dimension dimension,
      Map<Region, List<Threat>> threats) {
    Lattice lattice = Lattice.of(parameters, encounter, dimension, parameters.axis(dimension));
    return lattice == null ? null : new Survey(lattice, threats);
  }

  /** Whether some manoeuvre no larger than {@code spread} runs into the threat. */
  public static boolean hitsWithin(
      Parameters parameters,
      Encounter encounter,
      Dimension dimension,
      double spread,
      Threat threat) {
    Axis whole = parameters.axis(dimension);
    double extent = dimension == Dimension.DIRECTION ? Math.min(Math.PI, spread) : spread;
    Axis part = new Axis(whole.min(), whole.max(), extent, extent, whole.step(), false, 0);
    Lattice lattice = Lattice.of(parameters, encounter, dimension, part);
    return lattice != null && lattice.anyRed(lattice.avoiding(List.of(threat)));
  }

  /** Looks no farther than the first acceptable cell on each side. */
  public Resolution resolution() {
    if (atLimit()) {
      return Resolution.CLEAR;
    }
    Resolution ordinary = resolve(acceptable());
    if (!ordinary.conflict()) {
      return ordinary;
    }
    Recovery way = recovery();
    return way == null ? ordinary : resolve(way.trial());
  }

  public List<Band> bands() {
    Recovery way = recovery();
    int cells = lattice.last - lattice.first;
    Region[] colours = new Region[cells];
    Arrays.fill(colours, way == null ? Region.NONE : corrective);
    trials.forEach(
        (region, trial) -> {
          if (way == null || region.compareTo(corrective) > 0) {
            paint(colours, trial, false, region);
          }
        });
    if (way != null) {
      paint(colours, way.trial(), true, Region.RECOVERY);
    }
    List<Band> bands = new ArrayList<>();
    int start = 0;
    for (int cell = 1; cell <= cells; cell++) {
      if (cell == cells || colours[cell] != colours[start]) {
        bands.add(
            new Band(
                lattice.value(lattice.first + start),
                lattice.value(lattice.first + cell),
                colours[start]));
        start = cell;
      }
    }
    return Bands.tidy(circular ? Bands.wrap(bands) : bands);
  }

  double present() {
    return lattice.present;
  }

  /** Whether recovery bands were called for, found or not. */
  boolean recovering() {
    return recovery() != null || (lattice.axis.recovers() && saturated());
  }

  /** DAIDALUS sees no conflict at the configured minimum or maximum, whatever its colour. */
  boolean atLimit() {
    return !circular
        && (Tolerance.same(lattice.present, lattice.axis.min())
            || Tolerance.same(lattice.present, lattice.axis.max()));
  }

  /** How often the recovery cylinder was made smaller; -1 without recovery bands. */
  int shrinks() {
    Recovery way = recovery();
    return way == null ? -1 : way.shrinks();
  }

  private void paint(Region[] colours, Lattice.Trial trial, boolean whereClear, Region colour) {
    boolean before = trial.red(lattice.first);
    for (int cell = 0; cell < colours.length; cell++) {
      boolean after = trial.red(lattice.first + cell + 1);
      if ((!before && !after) == whereClear) {
        colours[cell] = colour;
      }
      before = after;
    }
  }

  private Lattice.Trial acceptable() {
    Lattice.Trial result = candidate -> false;
    for (Map.Entry<Region, Lattice.Trial> entry : trials.entrySet()) {
      if (entry.getKey().compareTo(corrective) >= 0) {
        result = new Both(entry.getValue(), result);
      }
    }
    return result;
  }

  private record Both(Lattice.Trial one, Lattice.Trial other) implements Lattice.Trial {
    @Override
    public boolean red(int candidate) {
      return other.red(candidate) || one.red(candidate);
    }

    @Override
    public boolean cutsOff(int candidate) {
      return other.cutsOff(candidate) || one.cutsOff(candidate);
    }
  }

  private @Nullable Recovery recovery() {
    if (!searched) {
      searched = true;
      List<Threat> traffic = threats.getOrDefault(corrective, List.of());
      if (lattice.axis.recovers() && saturated()) {
        recovery = Recovery.find(lattice, traffic);
      } else if (lattice.axis.recovers()
          && lattice.instantaneous()
          && traffic.stream().anyMatch(this::lost)) {
        recovery = new Recovery(acceptable(), 0);
      }
    }
    return recovery;
  }

  private boolean lost(Threat threat) {
    return threat.volume().entry(lattice.own, threat.intruder(), lattice.lookahead) == 0;
  }

  private boolean saturated() {
    for (Map.Entry<Region, Lattice.Trial> entry : trials.entrySet()) {
      if (entry.getKey().compareTo(corrective) >= 0 && !lattice.open(entry.getValue())) {
        return true;
      }
    }
    return false;
  }

  private Resolution resolve(Lattice.Trial trial) {
    double upper = edge(trial, 1);
    if (upper <= lattice.present || onEdge(upper)) {
      return Resolution.CLEAR;
    }
    double lower = edge(trial, -1);
    if (lower >= lattice.present || onEdge(lower)) {
      return Resolution.CLEAR;
    }
    return Bands.between(lattice.present, lower, upper, circular);
  }

  private boolean onEdge(double edge) {
    return circular
        ? Tolerance.same(Tolerance.compass(edge), Tolerance.compass(lattice.present))
        : Tolerance.same(edge, lattice.present);
  }

  private double edge(Lattice.Trial trial, int side) {
    OptionalInt candidate = lattice.firstClear(trial, lattice.home, side);
    return candidate.isPresent() ? lattice.value(candidate.getAsInt()) : Double.NaN;
  }
}
