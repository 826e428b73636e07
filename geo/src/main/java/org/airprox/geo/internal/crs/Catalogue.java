package org.airprox.geo.internal.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.locationtech.proj4j.CRSFactory;

/** Looks up the EPSG tables that come with proj4j. */
final class Catalogue {
  private Catalogue() {}

  /** The PROJ string of a code. */
  static Optional<String> definition(String authority, String code) {
    String table = resource("nad/" + authority);
    String key = "\n<" + code + ">";
    int at = table.indexOf(key);
    return at < 0
        ? Optional.empty()
        : Optional.of(table.substring(at + key.length(), table.indexOf("<>", at)).strip());
  }

  /** The PROJ string of the system with this name, however it is spelt. */
  static Optional<String> named(String name) {
    String wanted = plain(name);
    return Pattern.compile("# (.*)\\R<\\d+>([^<]*)<>")
        .matcher(resource("nad/epsg"))
        .results()
        .filter(entry -> plain(entry.group(1)).equals(wanted))
        .map(entry -> entry.group(2).strip())
        .findFirst();
  }

  /** The PROJ string of the geographic system that has this datum or name, however it is spelt. */
  static Optional<String> geographic(String datumName, String systemName) {
    String wanted = plain(datumName);
    Set<String> datums =
        rows("gdal_datum.csv").stream()
            .filter(
                row ->
                    !wanted.isEmpty()
                        && (plain(row.get(1)).equals(wanted)
                            || plain(row.get(row.size() - 1)).equals(wanted)))
            .map(row -> row.get(0))
            .collect(Collectors.toSet());
    List<CSVRecord> systems = rows("gcs.csv");
    return Stream.concat(
            systems.stream().filter(row -> datums.contains(row.get(2))),
            systems.stream()
                .filter(
                    row ->
                        plain(row.get(1)).equals(wanted)
                            || plain(row.get(1)).equals(plain(systemName))))
        .flatMap(row -> definition("epsg", row.get(0)).stream())
        .findFirst();
  }

  /** Keeps the plus, which alone tells CH1903+ from CH1903. */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("^(d|gcs)_| ensemble$", "")
        .replaceAll("[^a-z0-9+]", "")
        .replace("luxembourgreferenceframe", "luxembourg1930")
        .replace("luref", "luxembourg1930")
        .replaceAll("wgs1984(?=.)", "wgs84");
  }

  private static List<CSVRecord> rows(String name) {
    try (CSVParser parser = CSVParser.parse(resource(name), CSVFormat.DEFAULT)) {
      return parser.stream().filter(row -> row.size() > 3).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String resource(String name) {
    try (InputStream in = CRSFactory.class.getResourceAsStream("/proj4/" + name)) {
      return new String(
          Objects.requireNonNull(in, "proj4j-epsg is not on the class path").readAllBytes(),
          StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
