package org.airprox.daa.internal.alerting;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Band;
import org.airprox.daa.DetectAndAvoid;
import org.airprox.daa.Dimension;
import org.airprox.daa.Encounter;
import org.airprox.daa.Guidance;
import org.airprox.daa.Resolution;
import org.airprox.daa.internal.bands.Survey;
import org.airprox.daa.internal.config.Alerter;
import org.airprox.daa.internal.config.Parameters;
import org.jspecify.annotations.Nullable;

/** Gives DAIDALUS's answers: alerts at once, and bands and resolutions when they are read. */
public final class WellClearLogic implements DetectAndAvoid {
  private final Parameters parameters;
  private final Reach reach;

  public WellClearLogic(Parameters parameters) {
    this.parameters = parameters;
    reach = parameters.reach();
  }

  @Override
  public Guidance advise(Encounter encounter, Memory memory) {
    History history = parameters.remembers() ? remember(encounter, memory) : null;
    int highest = 0;
    boolean mustAct = false;
    List<AircraftState> traffic = encounter.traffic();
    for (int i = 0; i < traffic.size(); i++) {
      AircraftState intruder = traffic.get(i);
      Alerter alerter = parameters.alerter(encounter.own(), intruder);
      int level =
          history == null
              ? Alerts.raw(parameters, encounter, intruder, alerter, 0)
              : history.tracks().get(i).level();
      highest = Math.max(highest, level);
      mustAct |= level >= alerter.firstToAct();
    }
    return new Answer(encounter, history, highest, mustAct);
  }

  @Override
  public Reach reach() {
    return reach;
  }

  @Override
  public double turnRate(double airspeed) {
    return parameters.turnRate(airspeed);
  }

  @Override
  public double verticalRate() {
    return parameters.verticalRate();
  }

  /** The tracks follow the order of the traffic; those of intruders missed this time come last. */
  private History remember(Encounter encounter, Memory memory) {
    History before = memory instanceof History history ? history : null;
    double now = encounter.time();
    List<AlertTrack> tracks = new ArrayList<>();
    for (AircraftState intruder : encounter.traffic()) {
      Alerter alerter = parameters.alerter(encounter.own(), intruder);
      AlertTrack track = before == null ? null : before.track(intruder.id());
      tracks.add(
          track != null && parameters.continues(track.time(), now)
              ? track.next(
                  parameters,
                  now,
                  Alerts.raw(parameters, encounter, intruder, alerter, track.level()))
              : AlertTrack.begin(
                  parameters,
                  intruder.id(),
                  now,
                  Alerts.raw(parameters, encounter, intruder, alerter, 0)));
    }
    if (before != null) {
      for (AlertTrack track : before.tracks()) {
        if (parameters.continues(track.time(), now)
            && tracks.stream().noneMatch(kept -> kept.id() == track.id())) {
          tracks.add(track);
        }
      }
    }
    return new History(parameters, encounter, tracks, before);
  }

  private final class Answer implements Guidance {
    private final Encounter encounter;
    private final @Nullable History history;
    private final int highest;
    private final boolean mustAct;
    private @Nullable Map<Dimension, Optional<Survey>> surveys;

    Answer(Encounter encounter, @Nullable History history, int highest, boolean mustAct) {
      this.encounter = encounter;
      this.history = history;
      this.highest = highest;
      this.mustAct = mustAct;
    }

    @Override
    public int alertLevel() {
      return highest;
    }

    @Override
    public boolean mustAct() {
      return mustAct;
    }

    @Override
    public Memory memory() {
      return history == null ? Memory.BLANK : history;
    }

    @Override
    public int alertLevel(int index) {
      AircraftState intruder = encounter.traffic().get(index);
      return history != null
          ? history.tracks().get(index).level()
          : Alerts.raw(
              parameters, encounter, intruder, parameters.alerter(encounter.own(), intruder), 0);
    }

    @Override
    public double timeToViolation(int index) {
      AircraftState intruder = encounter.traffic().get(index);
      Alerter alerter = parameters.alerter(encounter.own(), intruder);
      return alerter
          .level(alerter.drawing(parameters.corrective()))
          .volume()
          .entry(encounter.own(), intruder, parameters.lookahead());
    }

    @Override
    public List<Band> bands(Dimension dimension) {
      return history != null
          ? history.bands(dimension).bands()
          : survey(dimension).map(Survey::bands).orElse(List.of());
    }

    @Override
    public Resolution resolution(Dimension dimension) {
      return history != null
          ? history.bands(dimension).resolution()
          : survey(dimension).map(Survey::resolution).orElse(Resolution.CLEAR);
    }

    private Optional<Survey> survey(Dimension dimension) {
      if (surveys == null) {
        surveys = new EnumMap<>(Dimension.class);
      }
      return surveys.computeIfAbsent(
          dimension,
          key ->
              Optional.ofNullable(
                  Survey.of(
                      parameters, encounter, key, Alerts.threats(parameters, encounter, null))));
    }
  }
}
