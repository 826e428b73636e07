package org.airprox.model.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Signal;
import org.airprox.model.kernel.Volume;

/** Small worlds of aircraft that keep one motion, and a record of what happens in them. */
final class Sky implements Observer {
  /** Flies the motion in its launch facts, and ends after a time. */
  record Glider(double seconds) implements Agent<Boolean> {
    enum Done implements Signal {
      DONE
    }

    @Override
    public String name() {
      return "glider";
    }

    @Override
    public Boolean start(Context context) {
      context.move(context.self().get(Motion.class));
      context.at(context.now() + seconds, Done.DONE);
      return true;
    }

    @Override
    public Boolean on(Signal signal, Boolean state, Context context) {
      if (signal == Done.DONE) {
        context.end();
      }
      return state;
    }
  }

  record Entry(int watch, int one, int other, double time) {}

  final List<Entry> entries = new ArrayList<>();
  final List<String> log = new ArrayList<>();
  final List<Double> times = new ArrayList<>();

  static Watch watch(Volume volume) {
    return new Watch(volume, (one, other) -> true, false);
  }

  static Motion straight(double x, double y, double z, double vx, double vy, double vz) {
    return Motion.straight(0, new Kinematics(x, y, z, vx, vy, vz));
  }

  /** Flies aircraft of one diameter, 1 m high, from time 0. */
  static Sky fly(
      List<Motion> motions,
      double diameter,
      double seconds,
      List<Watch> watches,
      Space space,
      double cell) {
    Sky sky = new Sky();
    Blueprint gliders = new Blueprint("gliders", List.of(new Glider(seconds)));
    World world =
        new World(
            new Setup(new Blueprint("region", List.of()), 1, watches, space, cell),
            0,
            1,
            Map.of(),
            sky);
    for (int i = 0; i < motions.size(); i++) {
      world.launch(new Launch(gliders, i, diameter, 1, motions.get(i)), 0);
    }
    world.run(() -> false);
    return sky;
  }

  @Override
  public void entered(int watch, Entity one, Entity other, boolean first, double time) {
    entries.add(new Entry(watch, one.number(), other.number(), time));
  }

  @Override
  public void logged(Entity host, String agent, Supplier<String> text, double time) {
    log.add(text.get());
    times.add(time);
  }

  @Override
  public void switched(Entity host, Mode mode, boolean on, double time) {
    logged(host, "mode", () -> mode.name() + " " + on, time);
  }
}
