package org.airprox.geo.internal.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.airprox.input.InputException;
import org.airprox.input.internal.Decoded;
import org.jspecify.annotations.Nullable;

/** The attribute table of a Shapefile. */
final class Dbase {
  /** The code pages of the language byte that are not Windows-1252. */
  private static final Map<Integer, String> LANGUAGES =
      Map.ofEntries(
          Map.entry(0x01, "437"),
          Map.entry(0x02, "850"),
          Map.entry(0x13, "932"),
          Map.entry(0x1F, "852"),
          Map.entry(0x26, "866"),
          Map.entry(0x4D, "936"),
          Map.entry(0x4E, "949"),
          Map.entry(0x4F, "950"),
          Map.entry(0x64, "852"),
          Map.entry(0x65, "866"),
          Map.entry(0x6B, "857"),
          Map.entry(0xC8, "1250"),
          Map.entry(0xC9, "1251"),
          Map.entry(0xCA, "1254"),
          Map.entry(0xCB, "1253"),
          Map.entry(0xCC, "1257"));

  private record Field(String name, boolean numeric, int offset, int width) {}

  private final byte[] bytes;
  private final Reading reading;
  private final @Nullable Charset charset;
  private final List<Field> fields = new ArrayList<>();
  private final int size;
  private final int start;
  private final int width;

  Dbase(byte[] bytes, String codePage, Reading reading) {
    this.bytes = bytes;
    this.reading = reading;
    InputException damaged =
        new InputException(reading.place, "its .dbf file is cut short or damaged");
    if (bytes.length < 32) {
      throw damaged;
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    size = header.getInt(4);
    start = header.getChar(8);
    width = header.getChar(10);
    if (size < 0 || start + (long) size * width > bytes.length) {
      throw damaged;
    }
    charset =
        charset(
            codePage.isBlank() ? LANGUAGES.getOrDefault(bytes[29] & 0xFF, "") : codePage.strip(),
            reading);
    int offset = 1;
    for (int at = 32; at + 32 <= start && bytes[at] != '\r'; at += 32) {
      fields.add(
          new Field(
              text(at, 11),
              bytes[at + 11] == 'N' || bytes[at + 11] == 'F',
              offset,
              bytes[at + 16] & 0xFF));
      offset += bytes[at + 16] & 0xFF;
    }
    if (offset > width) {
      throw damaged;
    }
    if (fields.stream().map(Field::name).distinct().count() < fields.size()) {
      // Names are cut to ten letters, so this is common in files that their users cannot change.
      reading.warnings.add(
          reading.place + ": its .dbf has two columns of one name; the later one is read");
    }
    reading.limits.addValues((long) size * fields.size());
  }

  private static @Nullable Charset charset(String codePage, Reading reading) {
    String name =
        codePage
            .toUpperCase(Locale.ROOT)
            .replaceAll("^(ANSI|OEM) *", "")
            .replaceAll("^8859[-_]?", "ISO-8859-")
            .replace("65001", "UTF-8");
    for (String candidate : List.of("windows-" + name, "cp" + name, name)) {
      if (candidate.matches("\\w[-\\w]*") && Charset.isSupported(candidate)) {
        return Charset.forName(candidate);
      }
    }
    if (!name.isEmpty()) {
      reading.warnings.add(
          reading.place
              + ": the code page \""
              + codePage
              + "\" is unknown; text is read as UTF-8 or Windows-1252");
    }
    return null;
  }

  int size() {
    return size;
  }

  boolean isDeleted(int index) {
    return bytes[start + index * width] == '*';
  }

  Map<String, String> record(int index) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Field field : fields) {
      String value = text(start + index * width + field.offset, field.width);
      if (!(field.numeric && (value.isEmpty() || value.startsWith("*")))) {
        values.put(field.name, value);
      }
    }
    return values;
  }

  private String text(int at, int most) {
    int end = at;
    while (end < at + most && bytes[end] != 0) {
      end++;
    }
    Decoded decoded = Decoded.of(Arrays.copyOfRange(bytes, at, end), charset);
    if (decoded.doubt() != null) {
      reading.guessed(
          reading.place
              + ", its .dbf: "
              + decoded.doubt().problem()
              + ", or name its code page in the .cpg file");
    }
    return decoded.text().strip();
  }
}
