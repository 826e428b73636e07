package org.airprox.model.internal.cns;

import java.util.List;
import org.airprox.model.flight.Contingency;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Signal;

/**
 * Starts a contingency procedure when a service has been lost for some time, and ends a hold when
 * the service returns. A hold that lasts too long becomes a landing, so that every flight ends.
 */
public record Fallback(
    String name,
    List<Mode> lostIn,
    Contingency.Procedure procedure,
    double after,
    double longestHold)
    implements Agent<Fallback.Service> {
  enum Service {
    WORKING,
    LOST
  }

  private enum Own implements Signal {
    BEGIN,
    HELD_TOO_LONG
  }

  @Override
  public Service start(Context context) {
    return update(Service.WORKING, context);
  }

  @Override
  public Service on(Signal signal, Service state, Context context) {
    if (signal == Own.BEGIN) {
      context.publish(new Contingency(name, procedure));
      if (procedure == Contingency.Procedure.HOLD) {
        context.at(context.now() + longestHold, Own.HELD_TOO_LONG);
      }
    } else if (signal == Own.HELD_TOO_LONG) {
      context.publish(new Contingency(name, Contingency.Procedure.LAND));
    }
    return signal instanceof ModeChanged ? update(state, context) : state;
  }

  private Service update(Service before, Context context) {
    Service now = Outages.any(lostIn, context.self()) ? Service.LOST : Service.WORKING;
    if (now == Service.LOST && before == Service.WORKING) {
      context.at(context.now() + after, Own.BEGIN);
    } else if (now != before) {
      context.cancel(Own.BEGIN);
      context.cancel(Own.HELD_TOO_LONG);
      context.publish(new Contingency(name, Contingency.Procedure.CONTINUE));
    }
    return now;
  }
}
