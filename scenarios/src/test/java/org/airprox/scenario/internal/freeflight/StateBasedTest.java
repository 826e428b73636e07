package org.airprox.scenario.internal.freeflight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.airprox.daa.AircraftState;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Encounter;
import org.airprox.daa.Resolution;
import org.junit.jupiter.api.Test;

class StateBasedTest {
  private static final StateBased LOGIC = new StateBased(50, 15, 30, 0.1, 0.2, 2.5, 30);
  private static final AircraftState NORTHBOUND = new AircraftState(1, 0, 0, 100, 0, 20, 0);

  private static AvoidanceLogic.Advice advise(AircraftState own, AircraftState... traffic) {
    return LOGIC.advise(new Encounter(0, own, List.of(traffic), 0, 0), AvoidanceLogic.Memory.BLANK);
  }

  private static AircraftState southbound(double x, double y, double z) {
    return new AircraftState(2, x, y, z, 0, -20, 0);
  }

  @Test
  void alertsAtTheLookAhead() {
    assertTrue(advise(NORTHBOUND, southbound(0, 50 + 40 * 30 - 1, 100)).mustAct());
    assertFalse(advise(NORTHBOUND, southbound(0, 50 + 40 * 30 + 1, 100)).mustAct());
    assertFalse(advise(NORTHBOUND, southbound(51, 500, 100)).mustAct());
    assertFalse(advise(NORTHBOUND, southbound(0, 500, 116)).mustAct());
  }

  @Test
  void headOnBothTurnRightByTwiceTheTangentAngleAndOnlyOneClimbs() {
    AircraftState other = southbound(0, 1000, 100);
    double turn = 2 * Math.asin(55.0 / 1000);
    assertEquals(turn, advise(NORTHBOUND, other).direction().preferred(), 1e-9);
    assertEquals(Math.PI + turn, advise(other, NORTHBOUND).direction().preferred(), 1e-9);
    assertEquals(83.5, advise(NORTHBOUND, other).altitude().preferred(), 1e-9);
    assertEquals(116.5, advise(other, NORTHBOUND).altitude().preferred(), 1e-9);
  }

  @Test
  void neverDescendsBelowTheFloor() {
    Resolution way =
        advise(new AircraftState(1, 0, 0, 40, 0, 20, 0), southbound(0, 900, 41)).altitude();
    assertEquals(57.5, way.preferred(), 1e-9);
  }

  @Test
  void turnsAwayFromAnIntruderAlongside() {
    Resolution way = advise(NORTHBOUND, new AircraftState(2, -20, 0, 100, 0, 20, 0)).direction();
    assertTrue(way.preferred() > 0 && way.preferred() < Math.PI / 4, way.toString());
  }

  @Test
  void resolvedHeadingsStayClearOfAllTrafficWhenFlownStepByStep() {
    SplittableRandom random = new SplittableRandom(1);
    int resolved = 0;
    for (int trial = 0; trial < 2000; trial++) {
      AircraftState[] traffic = new AircraftState[3];
      for (int i = 0; i < traffic.length; i++) {
        traffic[i] =
            new AircraftState(
                2 + i,
                random.nextDouble(-400, 400),
                random.nextDouble(100, 700),
                100,
                random.nextDouble(-20, 20),
                random.nextDouble(-20, 20),
                0);
      }
      double heading = advise(NORTHBOUND, traffic).direction().preferred();
      if (Double.isNaN(heading)) {
        continue;
      }
      resolved++;
      for (AircraftState other : traffic) {
        for (double t = 0; t <= 30; t += 0.25) {
          double x = other.x() + (other.vx() - 20 * Math.sin(heading)) * t;
          double y = other.y() + (other.vy() - 20 * Math.cos(heading)) * t;
          assertTrue(Math.hypot(x, y) >= 50, "trial " + trial);
        }
      }
    }
    assertTrue(resolved > 200, "only " + resolved + " conflicts");
  }
}
