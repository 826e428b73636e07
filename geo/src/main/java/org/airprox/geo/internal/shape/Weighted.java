package org.airprox.geo.internal.shape;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.locationtech.jts.geom.Geometry;

/** An area whose pieces are drawn by weight, such as by their residents. */
record Weighted(Shape whole, List<Area> pieces, Lottery lottery) implements Shape {
  @Override
  public Point sample(RandomGenerator random) {
    return pieces.get(lottery.draw(random)).sample(random);
  }

  @Override
  public boolean contains(Point point) {
    return whole.contains(point);
  }

  @Override
  public double size() {
    return whole.size();
  }

  @Override
  public Point centre() {
    return whole.centre();
  }

  @Override
  public Geometry geometry() {
    return whole.geometry();
  }

  @Override
  public double[] inside(Point from, Point to) {
    return whole.inside(from, to);
  }
}
