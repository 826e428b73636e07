package org.airprox.scenario.internal.freeflight;

import java.util.List;
import java.util.stream.Stream;
import org.airprox.input.Block;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Signal;
import org.jspecify.annotations.Nullable;

/** The systems that all free-flight aircraft share. Its state is when GNSS last went down. */
@Block("Failures that blind every free-flight aircraft at once.")
public record Infrastructure(
    @Setting(help = "No aircraft has a position to broadcast, and all drift.")
        @Nullable Outage gnssOutage,
    @Setting(help = "The ADS-B frequency is overloaded.") @Nullable Outage adsbOutage)
    implements Agent<Infrastructure.Since> {
  static final Mode GNSS_DOWN = Mode.named("free_flight.gnss_outage");
  static final Mode ADSB_DOWN = Mode.named("free_flight.adsb_outage");

  record Since(double time) {}

  @Override
  public String name() {
    return "free flight";
  }

  @Override
  public List<Mode> modes() {
    return Stream.concat(Outage.as(GNSS_DOWN, gnssOutage), Outage.as(ADSB_DOWN, adsbOutage))
        .toList();
  }

  @Override
  public Since start(Context context) {
    if (gnssOutage == null || !context.self().isOn(GNSS_DOWN)) {
      return new Since(context.now());
    }
    // The age of an outage that is under way has the law of a whole one.
    return new Since(
        context.now() - gnssOutage.meanDuration() * context.random("age").nextExponential());
  }

  @Override
  public Since on(Signal signal, Since state, Context context) {
    return concernsGnss(signal) ? new Since(context.now()) : state;
  }

  static boolean concernsGnss(Signal signal) {
    return signal instanceof ModeChanged changed && changed.mode().name().equals(GNSS_DOWN.name());
  }
}
