package org.airprox.geo.internal.vector;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.Limits;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** Reads a layer of features from a GeoPackage, without writing to it or beside it. */
final class GeoPackageReader {
  private record Column(String name, int system) {}

  private GeoPackageReader() {}

  static void read(Reading reading) {
    reading.format = "GeoPackage";
    if (Path.of(reading.file + "-wal").toFile().length() > 0) {
      throw new InputException(
          reading.place,
          "has edits that still lie in its -wal file; close it in the program that has it open");
    }
    SqliteLibrary.load(reading.place);
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // Immutable, or SQLite would make -shm and -wal files beside a database in WAL mode.
    String url =
        "jdbc:sqlite:" + reading.file.toAbsolutePath().toUri().toASCIIString() + "?immutable=1";
    try (SQLiteConnection database = JDBC.createConnection(url, config.toProperties());
        Statement query = database.createStatement()) {
      database.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, Limits.MOST_BYTES / 2);
      Map<String, Column> layers = new LinkedHashMap<>();
      try (ResultSet rows =
          query.executeQuery(
              "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns ORDER BY rowid")) {
        while (rows.next()) {
          layers.put(
              String.valueOf(rows.getString(1)),
              new Column(String.valueOf(rows.getString(2)), rows.getInt(3)));
        }
      }
      String layer = reading.chooseLayer(List.copyOf(layers.keySet()));
      Column geometry = Objects.requireNonNull(layers.get(layer));
      Supplier<@Nullable Crs> system = system(database, geometry.system, reading.place);
      reading.useCrs(system);
      try (ResultSet rows =
          query.executeQuery("SELECT * FROM \"" + layer.replace("\"", "\"\"") + "\"")) {
        features(rows, rows.findColumn(geometry.name), reading);
      }
    } catch (SQLException e) {
      throw new InputException(
          reading.place,
          "is cut short, damaged or not a GeoPackage of features (" + e.getMessage() + ")",
          e);
    }
  }

  private static void features(ResultSet rows, int geometry, Reading reading) throws SQLException {
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
      names.add(rows.getMetaData().getColumnName(i));
    }
    while (rows.next()) {
      reading.limits.addValues(names.size());
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int i = 1; i <= names.size(); i++) {
        Object value = i == geometry ? null : rows.getObject(i);
        if (value != null && !(value instanceof byte[])) {
          // Long texts count as several values, since they take the room of several.
          reading.limits.addValues(value.toString().length() / 64);
          attributes.put(names.get(i - 1), value.toString());
        }
      }
      byte[] blob = rows.getBytes(geometry);
      reading.addShape(
          attributes,
          () -> blob == null ? Geometries.collect(List.of()) : Wkb.read(blob, reading.limits));
    }
  }

  private static Supplier<@Nullable Crs> system(Connection database, int id, String place)
      throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement("SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?")) {
      query.setInt(1, id);
      try (ResultSet row = query.executeQuery()) {
        if (id <= 0 || !row.next()) {
          return () -> null;
        }
        String definition = String.valueOf(row.getString("definition"));
        for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
          if (!definition.contains("[")
              && row.getMetaData().getColumnName(i).equals("definition_12_063")) {
            definition = String.valueOf(row.getString(i));
          }
        }
        String wkt = definition;
        int code = row.getInt("organization_coordsys_id");
        return "EPSG".equalsIgnoreCase(row.getString("organization"))
            ? () -> Crs.ofCodeOrWkt(code, wkt, place)
            : () -> Crs.parse(wkt, place);
      }
    }
  }
}
