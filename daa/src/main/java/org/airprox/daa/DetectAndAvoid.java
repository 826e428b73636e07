package org.airprox.daa;

/** An avoidance logic that also gives bands and an alert for each intruder. */
public interface DetectAndAvoid extends AvoidanceLogic {
  @Override
  Guidance advise(Encounter encounter, Memory memory);
}
