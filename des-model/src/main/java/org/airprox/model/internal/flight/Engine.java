package org.airprox.model.internal.flight;

import java.util.List;
import org.airprox.model.flight.Fall;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Signal;

/** An engine that fails for good, after which the aircraft falls. */
public record Engine(Failure failure, double terminalSpeed) implements Agent<Boolean> {
  /** The name of the mode. */
  public static final String FAILED = "engine.failure";

  @Override
  public String name() {
    return "engine";
  }

  @Override
  public List<Mode> modes() {
    return List.of(new Mode(FAILED, failure));
  }

  @Override
  public Boolean start(Context context) {
    return update(false, context);
  }

  @Override
  public Boolean on(Signal signal, Boolean failed, Context context) {
    return signal instanceof ModeChanged ? update(failed, context) : failed;
  }

  private boolean update(boolean failed, Context context) {
    if (failed || !context.self().isOn(Mode.named(FAILED))) {
      return failed;
    }
    context.publish(new Fall(terminalSpeed));
    return true;
  }
}
