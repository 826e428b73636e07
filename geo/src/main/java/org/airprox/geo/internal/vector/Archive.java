package org.airprox.geo.internal.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.airprox.geo.internal.BinaryFile;
import org.airprox.geo.internal.GeoJsonText;
import org.airprox.geo.internal.Limits;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;

/** Reads a zipped Shapefile, KML or GeoJSON in memory, counting the bytes as they unpack. */
final class Archive {
  private final ZipFile zip;
  private final Reading reading;
  private final List<String> names;
  private long unpacked;

  private Archive(ZipFile zip, Reading reading) {
    this.zip = zip;
    this.reading = reading;
    // macOS adds a shadow of every file, with the same extension.
    names =
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> !name.startsWith("__MACOSX") && !base(name).startsWith("._"))
            .toList();
  }

  static void read(Reading reading) {
    // Names not marked as UTF-8 are in some code page, and every byte is valid Latin-1.
    try (ZipFile zip = new ZipFile(reading.file.toFile(), StandardCharsets.ISO_8859_1)) {
      new Archive(zip, reading).read();
    } catch (ZipException | IllegalArgumentException e) {
      throw damaged(reading, e);
    } catch (IOException e) {
      throw BinaryFile.unreadable(reading.file, e);
    }
  }

  private void read() {
    List<String> shapes = withExtension("shp");
    List<String> kml = withExtension("kml");
    List<String> json = withExtension("geojson", "json");
    if (!shapes.isEmpty()) {
      String stem = BinaryFile.stem(choose(shapes));
      Function<String, Optional<byte[]>> part =
          extension ->
              names.stream()
                  .filter((stem + "." + extension)::equalsIgnoreCase)
                  .findFirst()
                  .map(name -> bytes(name, Limits.MOST_BYTES));
      ShapefileReader.read(part.apply("shp").orElseThrow(), part, reading);
    } else if (!kml.isEmpty()) {
      KmlReader.read(
          text(kml.contains("doc.kml") ? "doc.kml" : kml.get(0)),
          reading,
          link -> kml.contains(link) ? Optional.of(text(link)) : Optional.empty());
    } else if (json.size() == 1) {
      GeoJsonReader.read(GeoJsonText.parse(text(json.get(0)), reading.place), reading);
    } else {
      throw new InputException(
          reading.place,
          "the zip holds no Shapefile, KML or single GeoJSON file; unpack it and name the file");
    }
  }

  private String choose(List<String> paths) {
    List<String> layers = paths.stream().map(path -> BinaryFile.stem(base(path))).toList();
    if (Set.copyOf(layers).size() < layers.size()) {
      layers = paths.stream().map(BinaryFile::stem).toList();
    }
    return paths.get(layers.indexOf(reading.chooseLayer(layers)));
  }

  private List<String> withExtension(String... extensions) {
    return names.stream()
        .filter(
            name -> name.contains(".") && List.of(extensions).contains(BinaryFile.extension(name)))
        .toList();
  }

  private static String base(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private String text(String name) {
    return reading.text(
        TextFile.open(bytes(name, TextFile.MOST_BYTES)), reading.place + ", " + name);
  }

  private byte[] bytes(String name, long most) {
    ZipEntry entry = zip.getEntry(name);
    long room = Math.min(most, Limits.MOST_BYTES - unpacked);
    try (InputStream in = zip.getInputStream(entry)) {
      // The stated size may be false, so it can refuse a file but cannot admit one.
      byte[] bytes = entry.getSize() > room ? null : in.readNBytes((int) room + 1);
      if (bytes == null || bytes.length > room) {
        throw new InputException(
            reading.place, name + " unpacks to more than the limit of " + (most >> 20) + " MB");
      }
      java.util.zip.CRC32 sum = new java.util.zip.CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc()) {
        throw new ZipException("the checksum of " + name + " is wrong");
      }
      unpacked += bytes.length;
      return bytes;
    } catch (IOException e) {
      throw damaged(reading, e);
    }
  }

  private static InputException damaged(Reading reading, Exception cause) {
    return new InputException(
        reading.place, "the zip is cut short or damaged (" + cause.getMessage() + ")", cause);
  }
}
