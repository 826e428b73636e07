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

/**
 * Reads text however it was saved: UTF-8 or UTF-16, with or without a mark, the encoding that XML
 * declares, or else Windows-1252.
 */
public final class TextFile {
  /** The largest text file that is read, in bytes. */
  public static final long MOST_BYTES = 64L << 20;

  private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]{4,}");
  private static final Pattern XML =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\p{Alnum}[-\\w]*)");

  private TextFile() {}

  /**
   * The text, with no byte-order mark and with {@code \n} for every line end. Where names in it
   * bear on a result, use {@link #open} and pass its warnings on.
   */
  public static String read(Path file) {
    return open(file).text();
  }

  /** The text, with what was guessed about its encoding. */
  public static Decoded open(Path file) {
    Decoded decoded = open(bytes(file));
    if (decoded.doubt() != null && decoded.doubt().whole()) {
      refuseOtherAlphabets(decoded.text(), file);
    }
    return decoded;
  }

  /** As {@link #open(Path)}, for bytes from elsewhere. */
  public static Decoded open(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1);
    Matcher xml = XML.matcher(head);
    String declared = xml.lookingAt() ? xml.group(1) : "UTF-8";
    if (declared.matches("(?i)utf.*|.*ascii") || !Charset.isSupported(declared)) {
      return Decoded.of(bytes, null);
    }
    if (declared.matches(".*8859-1|.*1252")) {
      // Many writers of UTF-8 declare these out of habit.
      Decoded detected = Decoded.of(bytes, null);
      return detected.doubt() != null && detected.doubt().whole()
          ? new Decoded(detected.text(), null)
          : detected;
    }
    return Decoded.of(bytes, Charset.forName(declared));
  }

  /** As {@link #read}, for bytes from elsewhere. */
  public static String decode(byte[] bytes) {
    return open(bytes).text();
  }

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the bytes are counted too.
      byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes((int) MOST_BYTES + 1);
      if (bytes == null || bytes.length > MOST_BYTES) {
        throw new InputException(
            file.toString(), "is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException(file.toString(), "no such file", e);
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read (" + e + ")", e);
    }
  }

  /** Western words never hold a long run of accents; Cyrillic or Chinese read as Western does. */
  private static void refuseOtherAlphabets(String text, Path file) {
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
