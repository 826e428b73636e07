package org.airprox.input.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Text made from bytes, and what had to be guessed about it.
 *
 * @param text with no byte-order mark, and with {@code \n} for every line end
 * @param doubt null when the bytes have one reading
 */
public record Decoded(String text, @Nullable Doubt doubt) {
  private static final int LONGEST_WORD = 20;

  /**
   * The first place at which the encoding was guessed.
   *
   * @param whole whether the guess is about all of the text, and not about stray bytes
   * @param problem what was assumed, and how to mend the file
   */
  public record Doubt(long line, boolean whole, String problem) {}

  /**
   * Decodes bytes.
   *
   * @param declared the encoding that the file states; null to detect it
   */
  public static Decoded of(byte[] bytes, @Nullable Charset declared) {
    Charset charset = declared == null ? unicode(bytes) : declared;
    String plain = new String(bytes, charset);
    if (plain.indexOf('\uFFFD') < 0) {
      boolean untidy = plain.startsWith("\uFEFF") || plain.indexOf('\r') >= 0;
      return new Decoded(untidy ? tidy(plain.toCharArray(), plain.length()) : plain, null);
    }
    boolean western =
        declared == null && charset.equals(StandardCharsets.UTF_8) && !isMostlyUtf8(plain);
    return mending(bytes, western ? StandardCharsets.US_ASCII : charset, western);
  }

  /** The doubt, if there is one, as a warning about a file. */
  public List<String> warnings(String place) {
    return doubt == null ? List.of() : List.of(place + ":" + doubt.line + ": " + doubt.problem);
  }

  private static Charset unicode(byte[] bytes) {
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
    return StandardCharsets.UTF_8;
  }

  /** One stray byte must not garble every accent of a UTF-8 file. */
  private static boolean isMostlyUtf8(String decoded) {
    long broken = decoded.chars().filter(c -> c == '\uFFFD').count();
    return decoded.startsWith("\uFEFF")
        || decoded.chars().filter(c -> c > 127).count() >= 4 * broken;
  }

  /** Reads as Windows-1252 each byte that the charset refuses, so that no two become the same. */
  private static Decoded mending(byte[] bytes, Charset charset, boolean whole) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    // One buffer, tidied in place, keeps the largest file within a small heap.
    CharBuffer text =
        CharBuffer.allocate((int) (bytes.length * Math.max(1.0, decoder.maxCharsPerByte())));
    int first = -1;
    for (CoderResult result = decoder.decode(in, text, true);
        result.isError();
        result = decoder.decode(in, text, true)) {
      first = first < 0 ? text.position() : first;
      for (int i = 0; i < result.length(); i++) {
        text.put(CodePages.western(in.get()));
      }
    }
    text.flip();
    Doubt doubt = first < 0 ? null : doubt(text, first, charset, whole);
    return new Decoded(tidy(text.array(), text.limit()), doubt);
  }

  private static Doubt doubt(CharBuffer text, int at, Charset charset, boolean whole) {
    int start = at;
    while (start > Math.max(0, at - LONGEST_WORD) && inWord(text.charAt(start - 1))) {
      start--;
    }
    int end = at + 1;
    while (end < Math.min(text.length(), at + LONGEST_WORD) && inWord(text.charAt(end))) {
      end++;
    }
    long line =
        1
            + IntStream.range(0, at)
                .filter(
                    i ->
                        text.charAt(i) == '\n'
                            || (text.charAt(i) == '\r' && text.charAt(i + 1) != '\n'))
                .count();
    return new Doubt(
        line,
        whole,
        (whole
                ? "the text is not UTF-8, and its code page is taken to be Windows-1252"
                : "some bytes are not valid "
                    + charset.name()
                    + ", and are taken to be Windows-1252")
            + ", which gives "
            + Excerpt.quoted(text.subSequence(start, end).toString())
            + ". If letters are wrong, save the file as UTF-8");
  }

  private static boolean inWord(char c) {
    return c > 127 || Character.isLetterOrDigit(c);
  }

  private static String tidy(char[] text, int length) {
    int kept = 0;
    char before = 0;
    for (int i = length > 0 && text[0] == '\uFEFF' ? 1 : 0; i < length; i++) {
      char c = text[i];
      if (c != '\n' || before != '\r') {
        text[kept++] = c == '\r' ? '\n' : c;
      }
      before = c;
    }
    return new String(text, 0, kept);
  }
}
