package org.airprox.input.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.input.InputException;

/** Reads text however it was saved: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
public final class TextFile {
  /** The largest text file that is read, in bytes. */
  public static final long MOST_BYTES = 64L << 20;

  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]{4,}");

  private TextFile() {}

  /** The text, with no byte-order mark and with {@code \n} for every line end. */
  public static String read(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file.toString(), "is a folder, not a file");
      }
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = in.readNBytes((int) MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
          throw new InputException(
              file.toString(), "is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
        }
        Charset charset = charset(bytes);
        String text = decode(bytes, charset);
        if (charset.equals(WESTERN)) {
          refuseOtherCodePages(text, file);
        }
        return text;
      }
    } catch (NoSuchFileException e) {
      throw new InputException(file.toString(), "no such file", e);
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read (" + e + ")", e);
    }
  }

  /** As {@link #read}, for bytes from elsewhere. */
  public static String decode(byte[] bytes) {
    return decode(bytes, charset(bytes));
  }

  private static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    return utf8.startsWith("\uFEFF") || isMostlyUtf8(utf8) ? StandardCharsets.UTF_8 : WESTERN;
  }

  /** One stray byte must not garble every accent of a UTF-8 file. */
  private static boolean isMostlyUtf8(String decoded) {
    long broken = decoded.chars().filter(c -> c == '\uFFFD').count();
    return broken == 0 || decoded.chars().filter(c -> c > 127).count() >= 4 * broken;
  }

  /** Western words never hold a long run of accents; Cyrillic or Chinese read as Western does. */
  private static void refuseOtherCodePages(String text, Path file) {
    Matcher run = NOT_ASCII.matcher(text);
    while (run.find()) {
      if (run.group().chars().distinct().count() > 2) {
        long line = 1 + text.chars().limit(run.start()).filter(c -> c == '\n').count();
        throw new InputException(
            file + ":" + line, "the text is in an unknown code page; save the file as UTF-8");
      }
    }
  }
}
