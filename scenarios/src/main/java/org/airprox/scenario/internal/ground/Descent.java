package org.airprox.scenario.internal.ground;

/**
 * A ballistic fall with quadratic drag, seen from the moving air, in which it stays in one plane.
 *
 * @param drag deceleration over the square of the airspeed, 1/m
 */
public record Descent(double drag) {
  public static final double GRAVITY = 9.80665;
  private static final double LONGEST_STEP = 0.25;
  private static final double CLOSE = 1e-9;

  /**
   * A moment of the fall.
   *
   * @param distance covered horizontally through the air
   * @param drop below the start
   * @param forward horizontal airspeed
   * @param down vertical speed, positive downwards
   */
  public record Stage(double time, double distance, double drop, double forward, double down) {
    /** The moment of the failure. */
    public static Stage start(double airspeed, double climbRate) {
      return new Stage(0, 0, 0, airspeed, -climbRate);
    }
  }

  /** Goes on until the aircraft passes a drop on its way down. */
  public Stage to(double drop, Stage from) {
    Stage at = from;
    while (at.drop < drop || at.down < 0) {
      // Drag changes the speed by at most a fifth in a step, which keeps light airframes stable.
      double step =
          Math.min(
              LONGEST_STEP, 0.2 / (drag * speed(at.forward, at.down) + Math.sqrt(drag * GRAVITY)));
      Stage next = after(at, step);
      if (next.drop >= drop && next.down > 0) {
        return land(at, next, drop);
      }
      at = next;
    }
    return at;
  }

  /** Newton's method from below the ground, where the drop is convex and rising. */
  private Stage land(Stage above, Stage below, double drop) {
    Stage at = below;
    for (int i = 0; i < 50 && Math.abs(at.drop - drop) > CLOSE; i++) {
      at = after(above, at.time - above.time - (at.drop - drop) / at.down);
    }
    return at;
  }

  /** One step of the classical Runge-Kutta method. */
  private Stage after(Stage at, double step) {
    double u = at.forward;
    double w = at.down;
    double sumU = 0;
    double sumW = 0;
    double sumAu = 0;
    double sumAw = 0;
    for (int i = 0; i < 4; i++) {
      double slowing = drag * speed(u, w);
      double au = -slowing * u;
      double aw = GRAVITY - slowing * w;
      double weight = (i == 0 || i == 3 ? 1 : 2) * step / 6;
      sumU += weight * u;
      sumW += weight * w;
      sumAu += weight * au;
      sumAw += weight * aw;
      double ahead = i < 2 ? step / 2 : step;
      u = at.forward + ahead * au;
      w = at.down + ahead * aw;
    }
    return new Stage(
        at.time + step, at.distance + sumU, at.drop + sumW, at.forward + sumAu, at.down + sumAw);
  }

  private static double speed(double forward, double down) {
    return Math.sqrt(forward * forward + down * down);
  }
}
