package org.airprox.scenario.internal.services;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.airprox.scenario.internal.assembly.Catalogue;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.Extension;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.airprox.scenario.internal.file.ScenarioFile;

/** Adds the {@code services} block to a scenario. */
public final class Services implements Extension {
  /** The total of a traffic's departure delays, in seconds. */
  public static String delay(String traffic) {
    return traffic + ".departure_delay_seconds";
  }

  /** The total that counts a traffic's delayed flights. */
  public static String delayed(String traffic) {
    return traffic + ".flights_delayed";
  }

  /** The total that counts a traffic's cancelled flights. */
  public static String cancelled(String traffic) {
    return traffic + ".flights_cancelled";
  }

  @Override
  public void declare(Catalogue catalogue) {
    catalogue.allow(ScenarioFile.class, "services", ServicesBlock.class);
  }

  @Override
  public void equip(Draft draft) {
    ServicesBlock block = draft.file().extras().get(ServicesBlock.class);
    if (block == null) {
      return;
    }
    if (draft.file().box() != null) {
      throw draft.error("services", "do not apply in a box that repeats");
    }
    Set<String> served = new HashSet<>();
    block
        .deconfliction()
        .forEach(
            (name, rule) -> {
              String path = "services.deconfliction." + name;
              served.addAll(named(draft, rule.traffics(), path + ".traffics"));
              if (rule.compliance() == 1) {
                draft
                    .notes()
                    .perfect(path + ": every flight files its plan and departs when it is told to");
              }
            });
    if (block.cap() != null) {
      served.addAll(named(draft, block.cap().traffics(), "services.cap.traffics"));
      draft
          .notes()
          .warn(
              "services.cap: a queue moves departures far from their plans, so tagged pairs converge slowly; check with --method mc");
    }
    if (block.closure() != null) {
      close(draft, block.closure());
      served.addAll(block.closure().traffics());
    }
    if (!served.isEmpty()) {
      served.forEach(name -> draft.traffic(name, "services").gate());
      draft.regional(new Dispatcher(block, served, draft.wind()));
    }
  }

  private static void close(Draft draft, ServicesBlock.Closure closure) {
    String path = "services.closure";
    for (String name : named(draft, closure.launchedBy(), path + ".launched_by")) {
      draft.traffic(name, path).carry(new Corridors(closure.width(), draft.wind()));
    }
    for (String name : named(draft, closure.traffics(), path + ".traffics")) {
      TrafficDraft traffic = draft.traffic(name, path);
      if (traffic.aircraft().descentRate() == null
          || traffic.block().mission().equals("recorded")) {
        throw draft.error(
            path + ".traffics",
            name + " cannot give way: it needs a descent_rate, and a route that is not recorded");
      }
      if (traffic.block().daa() != null) {
        draft
            .notes()
            .warn(
                path
                    + ": "
                    + name
                    + " cannot follow DAA guidance while it holds, and its descent overrides a manoeuvre");
      }
      traffic.carry(new KeepingOut(closure, traffic.ground(), draft.wind().speed()));
    }
    if (closure.compliance() == 1) {
      draft.notes().perfect(path + ": every aircraft hears of a closure and obeys it");
    }
  }

  private static Set<String> named(Draft draft, List<String> traffics, String path) {
    if (traffics.isEmpty()) {
      throw draft.error(path, "needs at least one traffic");
    }
    traffics.forEach(name -> draft.traffic(name, path));
    return new LinkedHashSet<>(traffics);
  }
}
