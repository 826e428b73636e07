package org.airprox.geo.internal.vector;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.Limits;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Reads an ESRI Shapefile. Z and M values are skipped. */
final class ShapefileReader {
  private static final int HEADER = 100;
  private static final int MAGIC = 9994;

  private ShapefileReader() {}

  static void read(byte[] shp, Function<String, Optional<byte[]>> sidecar, Reading reading) {
    reading.format = "Shapefile";
    ByteBuffer file = ByteBuffer.wrap(shp);
    if (shp.length < HEADER || file.getInt(0) != MAGIC) {
      throw new InputException(reading.place, "is cut short, or not a Shapefile");
    }
    long length = 2 * Integer.toUnsignedLong(file.getInt(24));
    if (length > shp.length) {
      throw new InputException(
          reading.place,
          "the file is cut short: it has " + shp.length + " of its " + length + " bytes");
    }
    reading.useCrs(
        () ->
            sidecar
                .apply("prj")
                .map(prj -> Crs.parse(TextFile.decode(prj), reading.place))
                .orElse(null));
    List<ByteBuffer> records = records(file, length, sidecar.apply("shx"), reading);
    Dbase table =
        sidecar
            .apply("dbf")
            .map(
                dbf ->
                    new Dbase(dbf, sidecar.apply("cpg").map(TextFile::decode).orElse(""), reading))
            .orElse(null);
    if (table == null) {
      reading.warnings.add(
          reading.place + ": there is no .dbf file, so the features have no attributes");
    } else if (table.size() != records.size()) {
      throw new InputException(
          reading.place,
          "has " + records.size() + " shapes, but its .dbf has " + table.size() + " records");
    }
    for (int i = 0; i < records.size(); i++) {
      ByteBuffer record = records.get(i);
      if (table == null || !table.isDeleted(i)) {
        reading.addShape(
            table == null ? Map.of() : table.record(i), () -> shape(record, reading.limits));
      }
    }
  }

  /** Follows the index where there is one, since editing in place leaves gaps between records. */
  private static List<ByteBuffer> records(
      ByteBuffer file, long length, Optional<byte[]> shx, Reading reading) {
    ByteBuffer index = shx.map(ByteBuffer::wrap).orElse(null);
    List<ByteBuffer> records = new ArrayList<>();
    Limits count = new Limits(reading.place);
    long at = HEADER;
    while (index == null ? at < length : HEADER + 8 * records.size() + 8 <= index.limit()) {
      count.addFeature();
      at = index == null ? at : 2L * index.getInt(HEADER + 8 * records.size());
      long size = at < HEADER || at + 8 > length ? -1 : 2L * file.getInt((int) at + 4);
      if (size < 4 || at + 8 + size > length) {
        throw new InputException(
            reading.place, "shape " + (records.size() + 1) + " is cut short or damaged");
      }
      records.add(file.slice((int) at + 8, (int) size).order(ByteOrder.LITTLE_ENDIAN));
      at += 8 + size;
    }
    return records;
  }

  private static Geometry shape(ByteBuffer record, Limits limits) {
    try {
      int type = record.getInt();
      return switch (type) {
        case 0 -> Geometries.collect(List.of());
        case 1, 11, 21 -> Geometries.point(points(record, 1, limits).get(0));
        case 8, 18, 28 ->
            Geometries.collect(
                points(record, record.position(36).getInt(), limits).stream()
                    .map(Geometries::point)
                    .toList());
        case 3, 13, 23 ->
            Geometries.collect(parts(record, limits).stream().map(Geometries::line).toList());
        case 5, 15, 25 -> polygons(parts(record, limits).stream().map(Geometries::ring).toList());
        default ->
            throw new IllegalArgumentException(
                "shape type "
                    + type
                    + " is not supported; convert it to polygons, lines or points");
      };
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("the shape is cut short or damaged", e);
    }
  }

  private static List<List<Coordinate>> parts(ByteBuffer record, Limits limits) {
    int partCount = record.position(36).getInt();
    int pointCount = record.getInt();
    Objects.checkIndex(partCount, record.remaining() / 4 + 1);
    List<Coordinate> points = points(record.position(44 + 4 * partCount), pointCount, limits);
    Objects.checkIndex(partCount, pointCount + 1);
    return IntStream.range(0, partCount)
        .mapToObj(
            i ->
                points.subList(
                    record.getInt(44 + 4 * i),
                    i + 1 < partCount ? record.getInt(48 + 4 * i) : pointCount))
        .toList();
  }

  private static List<Coordinate> points(ByteBuffer record, int count, Limits limits) {
    Objects.checkIndex(count, record.remaining() / 16 + 1);
    limits.addVertices(count);
    List<Coordinate> points = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Coordinate c = new Coordinate(record.getDouble(), record.getDouble());
      if (!c.isValid()) {
        throw new IllegalArgumentException("a position needs two finite numbers");
      }
      points.add(c);
    }
    return points;
  }

  /** An outline, with the holes found so far. */
  private record Shell(LinearRing ring, IndexedPointInAreaLocator locator, List<LinearRing> holes) {
    boolean holds(LinearRing hole) {
      return ring.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
          && Arrays.stream(hole.getCoordinates())
                  .mapToInt(locator::locate)
                  .filter(where -> where != Location.BOUNDARY)
                  .findFirst()
                  .orElse(Location.EXTERIOR)
              == Location.INTERIOR;
    }
  }

  /**
   * Clockwise rings are outlines. Any other is a hole in the smallest around it, if there is one.
   */
  private static Geometry polygons(List<LinearRing> rings) {
    boolean anyClockwise =
        rings.stream().anyMatch(ring -> !Orientation.isCCWArea(ring.getCoordinates()));
    Map<Boolean, List<LinearRing>> isHole =
        rings.stream()
            .collect(
                Collectors.partitioningBy(ring -> Orientation.isCCWArea(ring.getCoordinates())));
    List<Shell> shells = new ArrayList<>();
    STRtree index = new STRtree();
    for (LinearRing ring : isHole.getOrDefault(false, List.of())) {
      shells.add(shell(ring));
      index.insert(ring.getEnvelopeInternal(), shells.get(shells.size() - 1));
    }
    Comparator<LinearRing> bySize =
        Comparator.comparingDouble(ring -> ring.getEnvelopeInternal().getArea());
    for (LinearRing ring :
        isHole.getOrDefault(true, List.of()).stream().sorted(bySize.reversed()).toList()) {
      // Some writers ignore winding; then only nesting tells a hole.
      List<?> near = anyClockwise ? index.query(ring.getEnvelopeInternal()) : shells;
      near.stream()
          .map(Shell.class::cast)
          .filter(shell -> shell.holds(ring))
          .min(Comparator.comparing(Shell::ring, bySize))
          .ifPresentOrElse(shell -> shell.holes.add(ring), () -> shells.add(shell(ring)));
    }
    return Geometries.collect(
        shells.stream()
            .map(
                shell ->
                    Geometries.FACTORY.createPolygon(
                        shell.ring, shell.holes.toArray(LinearRing[]::new)))
            .toList());
  }

  private static Shell shell(LinearRing ring) {
    return new Shell(ring, new IndexedPointInAreaLocator(ring), new ArrayList<>());
  }
}
