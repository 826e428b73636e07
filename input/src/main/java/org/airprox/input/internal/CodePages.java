package org.airprox.input.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises a name that was read in the wrong code page. */
public final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String WESTERN_LETTERS = westernLetters();

  /** The pages of Windows, then those of DOS and ISO that GIS files still come in. */
  private static final List<Charset> OTHERS =
      Stream.of(
              "windows-1250",
              "windows-1254",
              "windows-1257",
              "windows-1251",
              "windows-1253",
              "windows-1255",
              "windows-1256",
              "windows-1258",
              "ISO-8859-2",
              "ISO-8859-15",
              "IBM850",
              "IBM852",
              "x-MacRoman")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();

  private CodePages() {}

  /**
   * How a name may stand in a file when that file, or the one that asks for the name, was misread.
   *
   * @return for each such form, a sentence with the cause and the fix; nothing for an ASCII name
   */
  public static Map<String, String> misreadings(String name) {
    String wanted = Normalizer.normalize(name, Normalizer.Form.NFC);
    Map<String, String> forms = new LinkedHashMap<>();
    byte[] utf8 = wanted.getBytes(StandardCharsets.UTF_8);
    forms.put(western(utf8), inFile(western(utf8), wanted, StandardCharsets.UTF_8, WESTERN));
    for (Charset page : OTHERS) {
      if (page.newEncoder().canEncode(wanted)) {
        String form = western(wanted.getBytes(page));
        forms.putIfAbsent(form, inFile(form, wanted, page, WESTERN));
      }
      String form = new String(utf8, page);
      forms.putIfAbsent(form, inFile(form, wanted, StandardCharsets.UTF_8, page));
    }
    if (wanted.chars().allMatch(c -> WESTERN_LETTERS.indexOf(c) >= 0)) {
      byte[] asked = new byte[wanted.length()];
      for (int i = 0; i < asked.length; i++) {
        asked[i] = (byte) WESTERN_LETTERS.indexOf(wanted.charAt(i));
      }
      for (Charset page : OTHERS) {
        String form = new String(asked, page);
        forms.putIfAbsent(
            form, same(wanted, form, page, WESTERN) + "; save the file that asks for it as UTF-8");
      }
    }
    forms.remove(wanted);
    return forms;
  }

  /** The sentence for the first of some names that is a misreading of the wanted one. */
  public static Optional<String> explain(String wanted, Collection<String> names) {
    Map<String, String> forms = misreadings(wanted);
    return names.stream().map(forms::get).filter(Objects::nonNull).findFirst();
  }

  private static String inFile(String form, String wanted, Charset saved, Charset read) {
    return same(form, wanted, saved, read)
        + "; save this file as UTF-8, or state its code page in a Shapefile's .cpg or KML's first line";
  }

  private static String same(String wrong, String right, Charset saved, Charset read) {
    return Excerpt.quoted(wrong)
        + " is "
        + Excerpt.quoted(right)
        + " saved in the code page "
        + saved.name()
        + " and read as "
        + read.name();
  }

  static char western(byte value) {
    return WESTERN_LETTERS.charAt(value & 0xFF);
  }

  private static String western(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte value : bytes) {
      text.append(western(value));
    }
    return text.toString();
  }

  /** As in Windows itself, the five bytes with no letter stand for the controls of their number. */
  private static String westernLetters() {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < 256; i++) {
      char letter = new String(new byte[] {(byte) i}, WESTERN).charAt(0);
      letters.append(letter == '\uFFFD' ? (char) i : letter);
    }
    return letters.toString();
  }
}
