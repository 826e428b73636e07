package com.example;

import java.util.List;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.flight.Contingency;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Signal;
import org.airprox.plugin.Plugin;
import org.airprox.plugin.Registry;

/** A battery fault that forces a landing. */
public final class BatteryPlugin implements Plugin {
  /** The "battery" block of a traffic. Values arrive in SI units. */
  public record Settings(
      @Setting(help = "Faults per flight time.", unit = Dimension.RATE, range = Range.NOT_NEGATIVE)
          double faultRate,
      @Setting(help = "From fault to landing.", unit = Dimension.TIME, range = Range.NOT_NEGATIVE)
          Law delay) {}

  @Override
  public void register(Registry registry) {
    registry.onBoard("battery", Settings.class, (settings, site) -> {
      Mode fault = new Mode("battery.fault", new Failure.Breakdown(settings.faultRate()));
      return new Battery(fault, settings.delay());
    });
  }

  enum State { SOUND, FAULTY, LANDING }

  enum Timer implements Signal { DIAGNOSED }

  /** One object serves all aircraft. What differs between them is the state. */
  record Battery(Mode fault, Law delay) implements Agent<State> {
    @Override
    public String name() {
      return "battery";
    }

    @Override
    public List<Mode> modes() {
      return List.of(fault);
    }

    @Override
    public State start(Context context) {
      return State.SOUND;
    }

    @Override
    public State on(Signal signal, State state, Context context) {
      if (signal.equals(new ModeChanged(fault, true))) {
        context.timer("diagnosis", delay, Timer.DIAGNOSED);
        return State.FAULTY;
      }
      if (signal == Timer.DIAGNOSED) {
        context.publish(new Contingency("battery", Contingency.Procedure.LAND));
        context.count("forced_landings", 1);
        return State.LANDING;
      }
      return state;
    }
  }
}
