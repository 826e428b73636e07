package org.airprox.daa.internal.daidalus;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Band;
import org.airprox.daa.DetectAndAvoid;
import org.airprox.daa.Dimension;
import org.airprox.daa.Encounter;
import org.airprox.daa.Guidance;
import org.airprox.daa.Resolution;
import org.airprox.daa.internal.config.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * NASA's logic behind Airprox's interface. DAIDALUS keeps its history inside an instance, which
 * cannot follow a clone. So the memory is the chain of inputs, and each thread has instances that
 * replay whatever part of a chain they have not seen.
 */
public final class DaidalusLogic implements DetectAndAvoid {
  private static final int INSTANCES_PER_THREAD = 64;

  /** Not a record, since chains are compared by identity and may be long. */
  private static final class Call implements Memory {
    final Encounter encounter;
    final @Nullable Call before;

    Call(Encounter encounter, @Nullable Call before) {
      this.encounter = encounter;
      this.before = before;
    }
  }

  /** An instance that has been asked for alerts, and perhaps one dimension, up to a call. */
  private record Progress(Call call, @Nullable Dimension dimension) {}

  private final DaidalusJar jar;
  private final Parameters parameters;
  private final Reach reach;
  private final ThreadLocal<Map<Progress, Object>> instances =
      ThreadLocal.withInitial(LinkedHashMap::new);

  public DaidalusLogic(Path file, String configuration, Parameters parameters) {
    jar = new DaidalusJar(file, configuration);
    this.parameters = parameters;
    reach = parameters.reach();
    // Fails now rather than in the middle of a run.
    jar.newInstance();
  }

  @Override
  public Guidance advise(Encounter encounter, Memory memory) {
    Call before =
        memory instanceof Call call && parameters.continues(call.encounter.time(), encounter.time())
            ? call
            : null;
    return new Answer(new Call(encounter, before));
  }

  @Override
  public Reach reach() {
    return reach;
  }

  @Override
  public double turnRate(double airspeed) {
    return parameters.turnRate(airspeed);
  }

  @Override
  public double verticalRate() {
    return parameters.verticalRate();
  }

  /** An instance at this call, which has been asked for the dimension at every earlier one. */
  private Object at(Call call, @Nullable Dimension asked) {
    Dimension dimension = parameters.remembers() ? asked : null;
    Map<Progress, Object> idle = instances.get();
    ArrayDeque<Call> unseen = new ArrayDeque<>();
    Object instance = null;
    for (Call step = call; step != null && instance == null; step = step.before) {
      instance = idle.remove(new Progress(step, dimension));
      if (instance == null) {
        unseen.push(step);
      }
    }
    if (instance == null) {
      boolean full = idle.size() >= (parameters.remembers() ? INSTANCES_PER_THREAD : 1);
      instance =
          full
              ? Objects.requireNonNull(idle.remove(idle.keySet().iterator().next()))
              : jar.newInstance();
      jar.forget(instance);
    }
    for (Call step : unseen) {
      jar.show(instance, step.encounter);
      if (parameters.remembers()) {
        for (int i = 0; i < step.encounter.traffic().size(); i++) {
          jar.alertLevel(instance, i);
        }
        if (dimension != null) {
          jar.resolution(instance, dimension);
        }
      }
    }
    idle.put(new Progress(call, dimension), instance);
    return instance;
  }

  private final class Answer implements Guidance {
    private final Call call;
    private final int[] levels;
    private int highest;
    private boolean mustAct;

    Answer(Call call) {
      this.call = call;
      List<AircraftState> traffic = call.encounter.traffic();
      levels = new int[traffic.size()];
      Object instance = at(call, null);
      for (int i = 0; i < levels.length; i++) {
        int firstToAct = parameters.alerter(call.encounter.own(), traffic.get(i)).firstToAct();
        levels[i] = jar.alertLevel(instance, i);
        highest = Math.max(highest, levels[i]);
        mustAct |= levels[i] >= firstToAct;
      }
    }

    @Override
    public int alertLevel() {
      return highest;
    }

    @Override
    public boolean mustAct() {
      return mustAct;
    }

    @Override
    public Memory memory() {
      return parameters.remembers() ? call : Memory.BLANK;
    }

    @Override
    public int alertLevel(int intruder) {
      return levels[intruder];
    }

    @Override
    public double timeToViolation(int intruder) {
      return jar.timeToViolation(at(call, null), Objects.checkIndex(intruder, levels.length));
    }

    @Override
    public List<Band> bands(Dimension dimension) {
      return jar.bands(at(call, dimension), dimension);
    }

    @Override
    public Resolution resolution(Dimension dimension) {
      return jar.resolution(at(call, dimension), dimension);
    }
  }
}
