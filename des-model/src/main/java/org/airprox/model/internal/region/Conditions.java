package org.airprox.model.internal.region;

import java.util.List;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Signal;

/** Holds the region-wide failure modes. The aircraft's own agents react to them. */
public record Conditions(List<Mode> modes) implements Agent<Boolean> {
  public static final Mode C2_OUTAGE = Mode.named("region.c2.outage");
  public static final Mode GNSS_OUTAGE = Mode.named("region.gnss.outage");
  public static final Mode GNSS_DEGRADED = Mode.named("region.gnss.degraded");
  public static final Mode WEATHER_VTOL = Mode.named("region.weather.vtol");
  public static final Mode WEATHER_ALL = Mode.named("region.weather.all");

  public Conditions {
    modes = List.copyOf(modes);
  }

  @Override
  public String name() {
    return "conditions";
  }

  @Override
  public Boolean start(Context context) {
    return true;
  }

  @Override
  public Boolean on(Signal signal, Boolean state, Context context) {
    return state;
  }
}
