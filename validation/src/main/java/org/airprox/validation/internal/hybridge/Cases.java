package org.airprox.validation.internal.hybridge;

import java.util.ArrayList;
import java.util.List;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;

/** The report's scenarios, as variants of the shipped examples. */
final class Cases {
  static final double NM = 1852;
  static final double FOOT = 0.3048;
  static final List<String> HEAD_ON_TRAFFICS = List.of("eastbound", "westbound");
  private static final List<String> BOX_TRAFFICS = List.of("own", "others");
  private static final List<String> ON_BOARD =
      List.of("receiver_outage", "transmitter_outage", "asas_corrupted", "asas_outage");

  private Cases() {}

  /** With all six failure probabilities multiplied by a factor. */
  static Document headOn(double factor) {
    Document document = Examples.document("hybridge-head-on");
    List<String> blocks =
        new ArrayList<>(
            List.of("region.free_flight.gnss_outage", "region.free_flight.adsb_outage"));
    for (String traffic : HEAD_ON_TRAFFICS) {
      ON_BOARD.forEach(failure -> blocks.add("traffic." + traffic + ".free_flight." + failure));
    }
    for (String block : blocks) {
      double given =
          document.tree().at("/" + block.replace('.', '/') + "/probability").doubleValue();
      document = document.with(block + ".probability", String.valueOf(given * factor));
    }
    return document;
  }

  static Document denseBox() {
    return Examples.document("hybridge-box");
  }

  /** A quarter of the density, for an hour. */
  static Document sparseBox() {
    return lasting(denseBox().with("box.width", "80 NM"), 60);
  }

  /** Counts so many minutes after the five of warm-up. */
  static Document lasting(Document box, int minutes) {
    String end = (minutes + 5) + " min";
    Document document = box.with("duration", end).with("counting.to", end);
    for (String traffic : BOX_TRAFFICS) {
      document = document.with("traffic." + traffic + ".free_flight.longest_flight", end);
    }
    return document;
  }

  static Document withNoResolution(Document box) {
    Document document = box.with("region", "null");
    for (String traffic : BOX_TRAFFICS) {
      document =
          document
              .with("traffic." + traffic + ".free_flight", "null")
              .with("traffic." + traffic + ".path_error", "null");
    }
    return document;
  }

  /** All eight aircraft are alike, so counting every pair gives the same rate from more hits. */
  static Document allPairs(Document box) {
    return plain(box).with("events.collision.focal", "null").with("events.near_miss.focal", "null");
  }

  static Document plain(Document document) {
    return document.with("estimate", "{\"method\": \"mc\"}");
  }
}
