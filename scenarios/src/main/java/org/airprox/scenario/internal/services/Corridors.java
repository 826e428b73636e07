package org.airprox.scenario.internal.services;

import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Signal;

/** On a crewed aircraft: closes the airspace along its route as it launches. */
record Corridors(double width, Wind wind) implements Agent<Corridor> {
  /** Goes to the region, and from there to the aircraft that must keep out. */
  record Close(Corridor corridor) implements Signal {}

  @Override
  public String name() {
    return "closes airspace";
  }

  @Override
  public Corridor start(Context context) {
    FlightPlan plan = context.self().get(FlightPlan.class);
    Corridor corridor =
        new Corridor(Corridor.track(plan.route()), width / 2, context.now() + plan.duration(wind));
    context.tell(context.region(), new Close(corridor));
    return corridor;
  }

  @Override
  public Corridor on(Signal signal, Corridor state, Context context) {
    return state;
  }
}
