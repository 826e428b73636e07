package org.airprox.model.internal.flight;

/** The height of the ground in the local frame. Immutable. */
public interface Terrain {
  Terrain FLAT = (x, y) -> 0;

  double height(double x, double y);
}
