package org.airprox.geo.internal.vector;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.airprox.geo.internal.BinaryFile;
import org.airprox.geo.internal.GeoJsonText;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;

/** Chooses the reader for a file, by its content where that tells and otherwise by its name. */
final class Formats {
  private static final Pattern OPENAIR = Pattern.compile("(?im)^[ \\t]*AC[ \\t]+\\w");

  private Formats() {}

  static void read(Reading reading) {
    byte[] head = BinaryFile.head(reading.file);
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    String text = TextFile.decode(head).strip();
    String extension = BinaryFile.extension(reading.place);
    if (head.length == 0) {
      throw new InputException(reading.place, "is empty");
    } else if (raw.startsWith("SQLite format 3")) {
      GeoPackageReader.read(reading);
    } else if (raw.startsWith("PK\3\4") || raw.startsWith("PK\5\6")) {
      Archive.read(reading);
    } else if (Set.of("shx", "dbf", "prj", "cpg").contains(extension)) {
      throw new InputException(reading.place, "is only a part of a Shapefile; name the .shp file");
    } else if (extension.equals("shp")) {
      ShapefileReader.read(
          BinaryFile.read(reading.file), sidecar -> sidecar(reading, sidecar), reading);
    } else if (text.startsWith("<")) {
      KmlReader.read(reading.text(), reading);
    } else if (extension.endsWith("json")
        || text.startsWith("{")
        || text.startsWith("[")
        || extension.startsWith("geojson")) {
      GeoJsonReader.read(GeoJsonText.parse(reading.text(), reading.place), reading);
    } else if (Set.of("csv", "tsv").contains(extension)) {
      PointTableReader.read(reading);
    } else if (OPENAIR.matcher(text).find()
        || Set.of("air", "openair").contains(extension)
        || (extension.equals("txt") && text.startsWith("*"))) {
      OpenAirReader.read(reading.text(), reading);
    } else if (extension.equals("txt")) {
      PointTableReader.read(reading);
    } else {
      throw new InputException(
          reading.place,
          "is damaged, or none of GeoJSON, Shapefile, GeoPackage, KML, KMZ, CSV, ED-269, ED-318 and OpenAir");
    }
  }

  private static Optional<byte[]> sidecar(Reading reading, String extension) {
    String stem = BinaryFile.stem(String.valueOf(reading.file.getFileName()));
    Optional<Path> found =
        Stream.of(extension, extension.toUpperCase(Locale.ROOT))
            .map(ending -> reading.file.resolveSibling(stem + "." + ending))
            .filter(Files::isRegularFile)
            .findFirst();
    found.ifPresent(reading.files::add);
    return found.map(BinaryFile::read);
  }
}
