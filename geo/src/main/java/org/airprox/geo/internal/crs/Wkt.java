package org.airprox.geo.internal.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.geo.internal.Limits;

/** A node of well-known text: KEYWORD["name", 1.0, CHILD[...]]. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\[\\]()]|[^\\s,\"\\[\\]()]+");

  static Wkt parse(String text) {
    ArrayDeque<Wkt> open = new ArrayDeque<>();
    open.push(new Wkt("", new ArrayList<>(), new ArrayList<>()));
    Matcher tokens = TOKEN.matcher(text);
    while (tokens.find() && open.size() <= Limits.MOST_NESTING && tokens.end() < 100_000) {
      String token = tokens.group();
      Wkt top = open.element();
      if ("[(".contains(token) && !top.values.isEmpty()) {
        Wkt child =
            new Wkt(
                top.values.remove(top.values.size() - 1).toUpperCase(Locale.ROOT),
                new ArrayList<>(),
                new ArrayList<>());
        top.children.add(child);
        open.push(child);
      } else if ("])".contains(token) && open.size() > 1) {
        open.pop();
        if (open.size() == 1) {
          return top;
        }
      } else {
        top.values.add(token.replace("\"", ""));
      }
    }
    throw new IllegalArgumentException("it is neither an EPSG code nor complete WKT");
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    if (index >= values.size() || !Double.isFinite(Double.parseDouble(values.get(index)))) {
      throw new IllegalArgumentException(keyword + " lacks a number");
    }
    return Double.parseDouble(values.get(index));
  }

  /** The first direct child with one of the keywords. */
  Optional<Wkt> child(String... keywords) {
    return children.stream().filter(child -> List.of(keywords).contains(child.keyword)).findFirst();
  }

  /** The first node at any depth, this one included, with one of the keywords. */
  Optional<Wkt> find(String... keywords) {
    return List.of(keywords).contains(keyword)
        ? Optional.of(this)
        : children.stream().flatMap(child -> child.find(keywords).stream()).findFirst();
  }

  Wkt require(String... keywords) {
    return find(keywords)
        .orElseThrow(() -> new IllegalArgumentException("its WKT has no " + keywords[0]));
  }
}
