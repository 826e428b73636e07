package org.airprox.model.internal.avoidance;

import org.airprox.model.internal.cns.Link;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The remote pilot station. It shows an alert when at least {@code m} of the last {@code n} reports
 * held one, and goes blank when the link or the DAA system fails.
 *
 * @param onBoard whether it stands for an automatic response, which needs no link
 */
public record Station(int m, int n, boolean onBoard) implements Agent<Station.Display> {
  /**
   * What the pilot sees; published whenever it changes.
   *
   * @param recent one bit for each of the last reports, set if it held an alert
   */
  record Display(@Nullable Report report, long recent, boolean alert) implements Signal {
    static final Display BLANK = new Display(null, 0, false);
  }

  @Override
  public String name() {
    return "station";
  }

  @Override
  public Display start(Context context) {
    return Display.BLANK;
  }

  @Override
  public Display on(Signal signal, Display state, Context context) {
    Display next = state;
    if (signal instanceof Link.Received received) {
      if (received.payload() instanceof Report report) {
        long recent = (state.recent() << 1 | (report.alert() ? 1 : 0)) & ((1L << n) - 1);
        next = new Display(report, recent, Long.bitCount(recent) >= m);
      } else if (received.payload() == Report.Off.DAA) {
        next = Display.BLANK;
      }
    } else if (signal == Link.Lost.LINK && !onBoard) {
      next = Display.BLANK;
    }
    if (next != state) {
      context.publish(next);
    }
    return next;
  }
}
