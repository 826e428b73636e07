package org.airprox.scenario.internal.ground;

/** Falls worked out beforehand. What lies outside the table is integrated when it is asked for. */
public final class DescentTable {
  // Heights are the squares of whole metres, since times and speeds go with the root of the height.
  private static final int HEIGHTS = 41;

  /** Below this root of the height, a fall is short to integrate and too curved to interpolate. */
  private static final int LOWEST = 4;

  private static final int SPEEDS = 41;
  private static final double SPEED_STEP = 2;
  private static final int CLIMBS = 11;
  private static final double CLIMB_STEP = 2;
  private static final int LEVEL = CLIMBS / 2;
  private static final int VALUES = 4;

  private final Descent descent;
  private final float[] nodes = new float[HEIGHTS * SPEEDS * CLIMBS * VALUES];

  public DescentTable(Descent descent) {
    this.descent = descent;
    for (int climb = 0; climb < CLIMBS; climb++) {
      for (int speed = 0; speed < SPEEDS; speed++) {
        Descent.Stage at = Descent.Stage.start(speed * SPEED_STEP, (climb - LEVEL) * CLIMB_STEP);
        for (int root = LOWEST; root < HEIGHTS; root++) {
          at = descent.to(root * root, at);
          int node = index(climb, speed, root);
          nodes[node] = (float) at.time();
          nodes[node + 1] = (float) at.distance();
          nodes[node + 2] = (float) at.forward();
          nodes[node + 3] = (float) at.down();
        }
      }
    }
  }

  private static int index(int climb, int speed, int root) {
    return ((climb * SPEEDS + speed) * HEIGHTS + root) * VALUES;
  }

  /** The end of a fall from a height above the ground. */
  public Descent.Stage impact(double height, double airspeed, double climbRate) {
    double root = Math.sqrt(height);
    double speed = airspeed / SPEED_STEP;
    double climb = climbRate / CLIMB_STEP + LEVEL;
    if (root < LOWEST
        || root >= HEIGHTS - 1
        || speed >= SPEEDS - 1
        || climb < 0
        || climb >= CLIMBS - 1) {
      return descent.to(height, Descent.Stage.start(airspeed, climbRate));
    }
    double time = 0;
    double distance = 0;
    double forward = 0;
    double down = 0;
    for (int corner = 0; corner < 8; corner++) {
      int c = (int) climb + (corner >> 2);
      int s = (int) speed + (corner >> 1 & 1);
      int r = (int) root + (corner & 1);
      double weight =
          (1 - Math.abs(climb - c)) * (1 - Math.abs(speed - s)) * (1 - Math.abs(root - r));
      int node = index(c, s, r);
      time += weight * nodes[node];
      distance += weight * nodes[node + 1];
      forward += weight * nodes[node + 2];
      down += weight * nodes[node + 3];
    }
    return new Descent.Stage(time, distance, height, forward, down);
  }
}
