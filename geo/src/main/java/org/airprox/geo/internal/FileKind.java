package org.airprox.geo.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.airprox.input.internal.TextFile;

/** What a file holds, judged by its first bytes. */
public enum FileKind {
  VECTOR,
  RASTER,
  MISSION,
  TRACKS;

  public static FileKind of(Path file) {
    byte[] head = BinaryFile.head(file);
    String raw = new String(head, StandardCharsets.ISO_8859_1);
    if (Stream.of("II*\0", "II+\0", "MM\0*", "MM\0+").anyMatch(raw::startsWith)) {
      return RASTER;
    }
    String text = TextFile.decode(head).toLowerCase(Locale.ROOT).strip();
    String extension = BinaryFile.extension(file.toString());
    if (extension.equals("plan")
        || Pattern.compile("\"filetype\"\\s*:\\s*\"plan\"").matcher(text).find()) {
      return MISSION;
    }
    boolean track =
        Set.of("csv", "tsv", "txt").contains(extension)
            && text.lines()
                .limit(20)
                .anyMatch(line -> line.contains("icao24") && line.contains("time"));
    return track ? TRACKS : VECTOR;
  }
}
