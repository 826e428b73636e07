package org.airprox.geo.internal.vector;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.Limits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a GeoPackage geometry, counting its vertices before it makes room for them. */
final class Wkb {
  private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);

  private Wkb() {}

  static Geometry read(byte[] blob, Limits limits) {
    try {
      if (blob[0] != 'G' || blob[1] != 'P') {
        throw new IllegalArgumentException("the geometry is not in GeoPackage form");
      }
      boolean empty = (blob[3] & 0x10) != 0;
      return empty
          ? Geometries.collect(List.of())
          : geometry(
              ByteBuffer.wrap(blob).position(8 + ENVELOPE_BYTES.get(blob[3] >> 1 & 7)), 0, limits);
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("the geometry is cut short or damaged", e);
    }
  }

  private static Geometry geometry(ByteBuffer in, int depth, Limits limits) {
    limits.checkNesting(depth);
    limits.addValues(1);
    int code = in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    int iso = code & 0xFFFF;
    int extras = (iso / 1000 + 1) / 2 + Integer.bitCount(code >>> 30);
    int type = iso % 1000;
    if (type == 1) {
      return Geometries.point(points(in, 1, extras, limits).get(0));
    }
    int count = Objects.checkIndex(in.getInt(), in.remaining() + 1);
    return switch (type) {
      case 2 ->
          count == 0
              ? Geometries.collect(List.of())
              : Geometries.line(points(in, count, extras, limits));
      case 3 ->
          Geometries.polygon(
              IntStream.range(0, count)
                  .mapToObj(i -> points(in, in.getInt(), extras, limits))
                  .toList());
      // Compound curves and the collections of curves and surfaces often hold only straight parts.
      case 4, 5, 6, 7, 9, 11, 12 -> Geometries.collect(members(in, count, depth, limits));
      case 10 ->
          Geometries.polygon(
              members(in, count, depth, limits).stream()
                  .map(ring -> List.of(ring.getCoordinates()))
                  .toList());
      default ->
          throw new IllegalArgumentException(
              "geometry type "
                  + type
                  + " (a curve or a mesh) is not supported; convert it with ogr2ogr -nlt CONVERT_TO_LINEAR");
    };
  }

  private static List<Geometry> members(ByteBuffer in, int count, int depth, Limits limits) {
    List<Geometry> members = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      members.add(geometry(in, depth + 1, limits));
    }
    return members;
  }

  private static List<Coordinate> points(ByteBuffer in, int count, int extras, Limits limits) {
    limits.addVertices(Math.max(1, Objects.checkIndex(count, in.remaining() / 16 + 1)));
    List<Coordinate> points = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      points.add(new Coordinate(in.getDouble(), in.getDouble()));
      for (int skipped = 0; skipped < extras; skipped++) {
        in.getDouble();
      }
    }
    return points;
  }
}
