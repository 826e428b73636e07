package org.airprox.validation.internal.reference;

import java.util.ArrayList;
import java.util.List;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.scenario.internal.sweep.Change;

/**
 * The mixed NLR example, shrunk to a few kilometres, with every mode on and every failure common.
 */
final class DenseSky {
  private static final String OFTEN = "{'probability': 0.03, 'mean_duration': '30 s'}";

  private static final List<String> CHANGES =
      List.of(
          "areas.orsay={'circle': {'lat': 0, 'lon': -0.012, 'radius': '400 m'}}",
          "areas.bretigny={'circle': {'lat': 0, 'lon': 0.012, 'radius': '400 m'}}",
          "areas.south_west={'line': [{'lat': -0.03, 'lon': -0.01}, {'lat': -0.03, 'lon': 0.01}]}",
          "areas.north_east={'line': [{'lat': 0.03, 'lon': -0.01}, {'lat': 0.03, 'lon': 0.01}]}",
          "duration=6 min",
          "layers.all={'from': '60 m', 'to': '140 m'}",
          "aircraft.*.diameter=20 m",
          "aircraft.*.height=8 m",
          "region.wind.speed=4 m/s",
          "region.weather.vtol,region.weather.all,region.c2.outage,region.gnss.outage=" + OFTEN,
          "region.gnss.degraded.probability=0.05",
          "region.gnss.degraded.mean_duration=30 s",
          "traffic.*.mean_interval=30 s",
          "traffic.*.wrong_layer.per_flight=0.1",
          "traffic.*.engine.failure.rate=1/h",
          "traffic.*.daa.horizontal_zone=150 m",
          "traffic.*.daa.vertical_zone=25 m",
          "traffic.*.daa.outage,traffic.*.gnss.outage,traffic.*.adsb.outage=" + OFTEN,
          "traffic.*.c2.outage,traffic.*.c2.station_outage=" + OFTEN,
          "traffic.*.gnss.degraded.probability,traffic.*.altimeter.degraded.probability=0.05",
          "traffic.*.path_error={'horizontal': '2 m', 'vertical': '1 m'}",
          "traffic.*.adsb.message_loss=0.1",
          "traffic.taxis.c2.contingency=hold",
          "traffic.taxis.gnss.contingency={'procedure': 'land', 'after': '30 s'}",
          "traffic.crossing.c2.contingency={'procedure': 'return', 'after': '40 s'}",
          "events={'near': {'horizontal': '200 m', 'vertical': '30 m'}, 'proximity': {'horizontal':"
              + " '50 m', 'vertical': '15 m'}, 'collision': {'collision': true}}");

  /** Random reports use a draw at every tick, so a DAA system that sleeps draws other numbers. */
  private static final List<String> STEADY_REPORTS =
      List.of("traffic.*.adsb.message_loss=0", "traffic.*.adsb.delay=0.5 s");

  private DenseSky() {}

  static Scenario of(boolean randomReports, boolean alwaysAwake) {
    Document document = Examples.document("nlr-mixed");
    List<String> changes = new ArrayList<>(CHANGES);
    changes.addAll(randomReports ? List.of() : STEADY_REPORTS);
    for (String change : changes) {
      String[] parts = change.split("=", 2);
      document = Change.apply(document, parts[0], parts[1].replace('\'', '"'));
    }
    return Assembly.of(document, new Assembly.Options(List.of(), null, alwaysAwake));
  }
}
