package org.airprox.app.internal.workbench;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps other web sites, open in the same browser, from using the server. */
final class Guard {
  /** Any port, so that a tunnel works. Another name could be one that its owner pointed here. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?");

  private final String policy;

  Guard(@Nullable Tiles tiles) {
    policy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self';"
            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; img-src 'self' data:"
            + (tiles == null ? "" : " " + tiles.source());
  }

  void check(Context request) {
    request.header("Content-Security-Policy", policy);
    request.header("X-Content-Type-Options", "nosniff");
    request.header("Cross-Origin-Resource-Policy", "same-origin");
    request.header("Cache-Control", "no-store");
    String host = request.header("Host");
    if (host == null || !OWN_HOST.matcher(host).matches()) {
      throw new Refusal(
          HttpStatus.FORBIDDEN, "The workbench answers only as 127.0.0.1 or localhost.");
    }
    String origin = request.header("Origin");
    boolean reads = request.method() == HandlerType.GET;
    // A browser leaves Origin out of a plain GET, but tells where that came from all the same.
    String site = Objects.requireNonNullElse(request.header("Sec-Fetch-Site"), "none");
    boolean own =
        origin == null
            ? reads && (request.path().equals("/") || List.of("none", "same-origin").contains(site))
            : origin.equals("http://" + host);
    if (!own) {
      throw new Refusal(HttpStatus.FORBIDDEN, "The workbench answers only its own page.");
    }
  }

  /** The request's body, if it has at most so many megabytes. */
  static byte[] body(Context request, int megabytes) throws IOException {
    int most = megabytes << 20;
    if (request.req().getContentLengthLong() <= most) {
      byte[] bytes = request.bodyInputStream().readNBytes(most + 1);
      if (bytes.length <= most) {
        return bytes;
      }
    }
    throw new Refusal(
        HttpStatus.CONTENT_TOO_LARGE,
        "The limit is " + megabytes + " MB. Copy a larger file into the folder yourself.");
  }
}
