package org.airprox.geo.internal.vector;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.airprox.input.InputException;
import org.airprox.input.internal.CodePages;
import org.jspecify.annotations.Nullable;

/** Selects features by attribute, and says what there is when nothing matches. */
final class Selection {
  private static final int MOST_LISTED = 20;
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?");

  private Selection() {}

  static List<Feature> where(List<Feature> features, String key, String wanted, String place) {
    requireAttribute(features, key, place);
    List<Feature> kept =
        features.stream().filter(feature -> same(feature.attribute(key), wanted)).toList();
    if (kept.isEmpty()) {
      // Values that hold the wanted text come first: they are the likely slips.
      String plain = plain(wanted);
      List<String> values =
          values(features, key).stream()
              .sorted()
              .sorted(Comparator.comparing(value -> !plain(value).contains(plain)))
              .toList();
      throw new InputException(
          place,
          "no feature has "
              + key
              + " = \""
              + wanted
              + "\"; the values are "
              + some(values)
              + misread(wanted, values));
    }
    return kept;
  }

  static void requireAttribute(List<Feature> features, String key, String place) {
    if (features.stream().allMatch(feature -> feature.attribute(key) == null)) {
      List<String> keys = keys(features);
      throw new InputException(
          place,
          "no feature has an attribute \""
              + key
              + "\"; "
              + (keys.isEmpty() ? "it has no attributes" : "the attributes are " + some(keys))
              + misread(key, keys));
    }
  }

  static List<String> values(List<Feature> features, String key) {
    return features.stream()
        .map(feature -> feature.attribute(key))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** A sentence to append when one of the names is the wanted one in another code page. */
  static String misread(String wanted, List<String> names) {
    return CodePages.explain(wanted.strip(), names.stream().map(String::strip).toList())
        .map(cause -> ". " + cause)
        .orElse("");
  }

  static List<String> keys(List<Feature> features) {
    return features.stream()
        .flatMap(feature -> feature.attributes().keySet().stream())
        .distinct()
        .toList();
  }

  static String some(List<String> names) {
    return names.stream()
            .limit(MOST_LISTED)
            .map(name -> '"' + name + '"')
            .collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** Formats store 5 as "5" or "5.000"; a code such as "05" stays text. */
  private static boolean same(@Nullable String value, String wanted) {
    if (value == null) {
      return false;
    }
    if (NUMBER.matcher(value).matches() && NUMBER.matcher(wanted).matches()) {
      return new BigDecimal(value).compareTo(new BigDecimal(wanted)) == 0;
    }
    return Normalizer.normalize(value.strip(), Normalizer.Form.NFC)
        .equals(Normalizer.normalize(wanted.strip(), Normalizer.Form.NFC));
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
