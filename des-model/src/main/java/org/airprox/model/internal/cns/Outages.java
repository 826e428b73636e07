package org.airprox.model.internal.cns;

import java.util.List;
import org.airprox.model.internal.region.Conditions;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Mode;

/** The modes in which each service is lost to an aircraft. */
public final class Outages {
  public static final Mode C2 = Mode.named("c2.outage");
  public static final Mode STATION = Mode.named("c2.station_outage");
  public static final Mode GNSS = Mode.named("gnss.outage");
  public static final Mode ADSB = Mode.named("adsb.outage");
  public static final Mode DAA = Mode.named("daa.outage");

  public static final List<Mode> NO_LINK = List.of(C2, STATION, Conditions.C2_OUTAGE);
  public static final List<Mode> NO_POSITION = List.of(GNSS, Conditions.GNSS_OUTAGE);

  /** With no position, ADS-B has nothing to send and DAA nothing to compare. */
  public static final List<Mode> NO_BROADCAST = List.of(ADSB, GNSS, Conditions.GNSS_OUTAGE);

  public static final List<Mode> NO_DAA = List.of(DAA, ADSB, GNSS, Conditions.GNSS_OUTAGE);

  private Outages() {}

  public static boolean any(List<Mode> modes, Entity aircraft) {
    for (int i = 0; i < modes.size(); i++) {
      if (aircraft.isOn(modes.get(i))) {
        return true;
      }
    }
    return false;
  }
}
