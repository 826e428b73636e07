package org.airprox.scenario.internal.assembly;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.DaaConfig;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.units.Quantities;
import org.airprox.model.internal.avoidance.Daa;
import org.airprox.model.internal.avoidance.Pilot;
import org.airprox.model.internal.avoidance.Station;
import org.airprox.model.internal.avoidance.Surroundings;
import org.airprox.model.internal.cns.Adsb;
import org.airprox.model.internal.cns.Fallback;
import org.airprox.model.internal.cns.Link;
import org.airprox.model.internal.cns.Outages;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.file.CnsBlocks;
import org.airprox.scenario.internal.file.DaaBlock;
import org.airprox.scenario.internal.file.OutageBlock;
import org.airprox.scenario.internal.file.PilotBlock;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;

/** Makes a traffic's ADS-B, C2 link, DAA system, station and pilot. */
final class AvoidanceLoop {
  /** Aircraft remember their past for a report of this age and no more, s. */
  private static final double OLDEST_REPORT = 30;

  private final Draft draft;
  private final TrafficDraft traffic;
  private final TrafficBlock block;
  private final @Nullable Path daidalusJar;

  AvoidanceLoop(Draft draft, TrafficDraft traffic, @Nullable Path daidalusJar) {
    this.draft = draft;
    this.traffic = traffic;
    this.block = traffic.block();
    this.daidalusJar = daidalusJar;
  }

  List<Agent<?>> agents(Surroundings around) {
    List<Agent<?>> agents = new ArrayList<>();
    Adsb adsb = adsb();
    if (block.adsb() != null) {
      agents.add(adsb);
    }
    DaaBlock daa = block.daa();
    CnsBlocks.C2 c2 = block.c2() == null ? draft.defaults(CnsBlocks.C2.class) : block.c2();
    if (block.c2() != null || (daa != null && !daa.automatic())) {
      List<Mode> modes = new ArrayList<>(OutageBlock.modes(Outages.C2, c2.outage()));
      modes.addAll(OutageBlock.modes(Outages.STATION, c2.stationOutage()));
      agents.add(
          new Link(modes, c2.uplinkDelay(), c2.downlinkDelay(), daa != null && !daa.automatic()));
    }
    CnsBlocks.Procedure plan = c2.contingency();
    if (plan != null) {
      agents.add(
          new Fallback(
              "lost C2", Outages.NO_LINK, plan.procedure(), plan.after(), plan.longestHold()));
    }
    perfect(c2.outage() == null && c2.stationOutage() == null, "its C2 link never fails");
    if (daa == null) {
      draft
          .notes()
          .assume(
              traffic.name() + ": it has no \"daa\", so nothing built in makes it avoid traffic");
      if (block.c2() != null && plan == null) {
        draft
            .notes()
            .warn(
                traffic.path("c2")
                    + " matters only with a \"daa\" or a contingency, and it has neither");
      }
      boolean receives =
          adsb.messageLoss() > 0 || adsb.delay().mean() > 0 || Double.isFinite(adsb.range());
      if (receives || c2.uplinkDelay().mean() + c2.downlinkDelay().mean() > 0) {
        draft
            .notes()
            .warn(
                traffic.path()
                    + ": ADS-B loss, delay and range, and C2 delays, act on the aircraft's own DAA, and it has none");
      }
      if (block.pilot() != null) {
        draft
            .notes()
            .warn(traffic.path("pilot") + " has no effect, as there is no \"daa\" beside it");
      }
      return agents;
    }
    perfect(daa.outage() == null, "its DAA system never fails");
    perfect(
        !daa.automatic() && c2.uplinkDelay().mean() + c2.downlinkDelay().mean() == 0,
        "its C2 link has no delay");
    perfect(
        adsb.messageLoss() == 0 && adsb.delay().mean() == 0,
        "it receives every ADS-B report at once");
    loop(agents, daa, adsb, around);
    return agents;
  }

  private void loop(List<Agent<?>> agents, DaaBlock daa, Adsb adsb, Surroundings around) {
    PilotBlock pilot = block.pilot() == null ? draft.defaults(PilotBlock.class) : block.pilot();
    PilotBlock.Filter filter =
        Objects.requireNonNullElse(pilot.filter(), new PilotBlock.Filter(1, 1));
    AvoidanceLogic logic = logic(daa);
    agents.add(
        new Daa(
            new Daa.Settings(
                OutageBlock.modes(Outages.DAA, daa.outage()),
                logic,
                daa.period(),
                daa.inVerticalFlight(),
                Objects.requireNonNullElse(daa.distanceFilter(), Double.POSITIVE_INFINITY),
                daa.automatic(),
                filter.n(),
                pilot.returns() == PilotBlock.Returns.WHEN_CLEAR ? pilot.settle() : 0),
            adsb,
            around));
    agents.add(new Station(filter.m(), filter.n(), daa.automatic()));
    List<Mode> modes = new ArrayList<>(OutageBlock.modes(Pilot.NO_RESPONSE, pilot.noResponse()));
    modes.addAll(OutageBlock.modes(Pilot.ALTITUDE_ONLY, pilot.altitudeOnly()));
    modes.addAll(OutageBlock.modes(Pilot.DIRECTION_ONLY, pilot.directionOnly()));
    PilotBlock.Follows follows = pilot.follows();
    noteOverlap(pilot);
    agents.add(
        new Pilot(
            new Pilot.Settings(
                List.copyOf(modes),
                pilot.delay(),
                follows == PilotBlock.Follows.BOTH || follows == PilotBlock.Follows.DIRECTION,
                follows == PilotBlock.Follows.BOTH || follows == PilotBlock.Follows.ALTITUDE,
                pilot.turnRate(),
                pilot.verticalRate(),
                pilot.returns() == PilotBlock.Returns.WHEN_CLEAR,
                pilot.settle(),
                pilot.patience(),
                daa.automatic()),
            logic,
            draft.wind()));
    perfect(pilot.delay().mean() == 0, "alerts are acted on with no delay");
    perfect(
        pilot.noResponse() == null && follows != PilotBlock.Follows.NONE,
        "alerts are never ignored");
  }

  private Adsb adsb() {
    CnsBlocks.Adsb adsb = block.adsb();
    if (draft.traffics().stream().anyMatch(each -> each.block().daa() != null)) {
      perfect(
          adsb == null || (adsb.broadcasts() && adsb.outage() == null), "its ADS-B never fails");
    } else if (adsb != null) {
      draft.notes().warn(traffic.path("adsb") + " has no effect, as no traffic has a \"daa\"");
    }
    if (adsb == null) {
      return Adsb.PERFECT;
    }
    if (adsb.delay().above(OLDEST_REPORT) > 1e-6) {
      throw draft.error(traffic.path("adsb.delay"), "must stay below 30 s");
    }
    return new Adsb(
        OutageBlock.modes(Outages.ADSB, adsb.outage()),
        adsb.broadcasts(),
        adsb.messageLoss(),
        adsb.delay(),
        Objects.requireNonNullElse(adsb.range(), Double.POSITIVE_INFINITY),
        adsb.coast());
  }

  private AvoidanceLogic logic(DaaBlock daa) {
    String path = traffic.path("daa");
    Map<String, AvoidanceLogic> others =
        draft.catalogue.make(
            Catalogue.Kind.AVOIDANCE, AvoidanceLogic.class, daa.extras(), draft, path);
    if (others.size() + (daa.config() == null ? 0 : 1) != 1) {
      List<String> keys = new ArrayList<>(List.of("config"));
      keys.addAll(draft.catalogue.keys(Catalogue.Kind.AVOIDANCE));
      throw draft.error(path, "needs exactly one of: " + String.join(", ", keys));
    }
    if (daa.config() == null) {
      if (daa.horizontalZone() != null || daa.verticalZone() != null || daa.parameters() != null) {
        throw draft.error(path, "zones and parameters go with a \"config\"");
      }
      return others.values().iterator().next();
    }
    DaaConfig config = config(daa.config(), path + ".config");
    config =
        daa.horizontalZone() == null ? config : config.withHorizontalZone(daa.horizontalZone());
    config = daa.verticalZone() == null ? config : config.withVerticalZone(daa.verticalZone());
    Map<String, String> parameters = daa.parameters() == null ? Map.of() : daa.parameters();
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      try {
        config = config.with(parameter.getKey(), parameter.getValue());
      } catch (InputException e) {
        throw draft.error(path + ".parameters." + parameter.getKey(), e.problem());
      }
    }
    config.warnings().forEach(warning -> draft.notes().warn(path + ": " + warning));
    if (daidalusJar != null) {
      draft.notes().read(daidalusJar);
    }
    return daidalusJar == null ? config.logic() : config.daidalus(daidalusJar);
  }

  /** The two spells are independent, so together they can rule out all guidance. */
  private void noteOverlap(PilotBlock pilot) {
    double noDirection =
        pilot.follows() == PilotBlock.Follows.ALTITUDE ? 1 : share(pilot.altitudeOnly());
    double noAltitude =
        pilot.follows() == PilotBlock.Follows.DIRECTION ? 1 : share(pilot.directionOnly());
    if (pilot.follows() != PilotBlock.Follows.NONE && noDirection * noAltitude > 0) {
      draft
          .notes()
          .assume(
              traffic.path("pilot")
                  + ": ignoring direction and ignoring altitude are independent, so for "
                  + Quantities.format(noDirection * noAltitude, Dimension.NONE, "%")
                  + " of the time the pilot follows neither, as in no_response");
    }
  }

  private static double share(@Nullable OutageBlock spells) {
    return spells == null ? 0 : spells.probability();
  }

  private DaaConfig config(String name, String path) {
    if (DaaConfig.builtInNames().contains(name)) {
      return DaaConfig.builtIn(name);
    }
    Path file = draft.document().directory().resolve(name.replace('\\', '/').replace('\0', ' '));
    if (!Files.isRegularFile(file)) {
      if (DaaConfig.builtInNames().stream().anyMatch(name::equalsIgnoreCase)) {
        return DaaConfig.builtIn(name);
      }
      throw draft.error(
          path,
          "\""
              + name
              + "\" is neither a file nor one of "
              + String.join(", ", DaaConfig.builtInNames()));
    }
    draft.notes().read(file);
    return DaaConfig.read(file);
  }

  private void perfect(boolean holds, String text) {
    if (holds) {
      draft.notes().perfect(traffic.name() + ": " + text);
    }
  }
}
