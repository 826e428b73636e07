package org.airprox.app.internal.workbench;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.airprox.input.InputException;

/** A source of base-map tiles, which the page asks only when the user turns the base map on. */
record Tiles(String url, String credit) {
  private static final Pattern TEMPLATE =
      Pattern.compile("https?://(\\{s}\\.)?[\\w.-]+(:\\d+)?/\\S*");

  Tiles {
    if (!TEMPLATE.matcher(url).matches()
        || !Stream.of("{z}", "{x}", "{y}").allMatch(url::contains)) {
      throw new InputException("--tiles", "must have the form https://HOST/{z}/{x}/{y}.png");
    }
  }

  /** As a content security policy names it. */
  String source() {
    return url.substring(0, url.indexOf('/', "https://".length())).replace("{s}", "*");
  }
}
