package org.airprox.validation.internal.daa;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Encounter;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.airprox.input.internal.Nearest;
import org.airprox.input.internal.TextFile;
import org.airprox.input.internal.json.JsonText;
import tools.jackson.databind.JsonNode;

/**
 * One line of a file of cases.
 *
 * @param line as written, with any answers that it holds
 */
public record DaaCase(String place, JsonNode line, Encounter encounter) {
  private static final List<String> STATE = List.of("x", "y", "z", "vx", "vy", "vz", "alerter");

  /** 1,500 encounters with the answers of DAIDALUS v2.0.4. */
  public static List<DaaCase> reference() {
    try (InputStream in =
        Objects.requireNonNull(DaaCase.class.getResourceAsStream("cases.jsonl.gz"))) {
      return parse(unzip(in, "reference cases"), "reference cases");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads JSON lines, compressed if the name ends in {@code .gz}. */
  public static List<DaaCase> read(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") || !Files.isRegularFile(file)) {
      return parse(TextFile.read(file), file.toString());
    }
    try (InputStream in = Files.newInputStream(file)) {
      return parse(unzip(in, file.toString()), file.toString());
    } catch (IOException e) {
      throw new InputException(
          file.toString(), "cannot be read as gzip (" + e.getMessage() + ")", e);
    }
  }

  /** The name of the configuration under which its answers were made; empty if it gives none. */
  public String config() {
    return line.path("config").isString() ? line.path("config").asString() : "";
  }

  private static String unzip(InputStream compressed, String name) throws IOException {
    try (InputStream in = new GZIPInputStream(compressed)) {
      byte[] bytes = in.readNBytes((int) TextFile.MOST_BYTES + 1);
      if (bytes.length > TextFile.MOST_BYTES) {
        throw new InputException(
            name, "unpacks to more than the limit of " + (TextFile.MOST_BYTES >> 20) + " MB");
      }
      return TextFile.decode(bytes);
    }
  }

  private static List<DaaCase> parse(String text, String name) {
    List<DaaCase> cases = new ArrayList<>();
    int number = 0;
    // One at a time: millions of short lines would fill the heap before the first was judged.
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      if (!line.isBlank()) {
        cases.add(parseLine(line, name + ", line " + number));
      }
    }
    if (cases.isEmpty()) {
      throw new InputException(name, "holds no cases");
    }
    return cases;
  }

  private static DaaCase parseLine(String text, String place) {
    JsonNode line;
    try {
      line = JsonText.parse(text, place).tree();
    } catch (InputException e) {
      throw new InputException(
          place, "expected one whole JSON object on the line: " + e.problem(), e);
    }
    if (!line.path("traffic").isArray()) {
      throw new InputException(place + ", traffic", "expected a list of aircraft");
    }
    List<AircraftState> traffic = new ArrayList<>();
    for (JsonNode intruder : line.path("traffic")) {
      traffic.add(state(intruder, traffic.size() + 1, place + ", traffic[" + traffic.size() + "]"));
    }
    boolean windy = line.has("wind");
    return new DaaCase(
        place,
        line,
        new Encounter(
            0,
            state(line.path("own"), 0, place + ", own"),
            traffic,
            windy ? number(line.path("wind"), "vx", place + ", wind") : 0,
            windy ? number(line.path("wind"), "vy", place + ", wind") : 0));
  }

  private static AircraftState state(JsonNode node, int id, String place) {
    for (String key : node.propertyNames()) {
      if (!STATE.contains(key)) {
        throw new InputException(
            place, "unknown key " + Excerpt.quoted(key) + ". " + Nearest.advice(key, STATE));
      }
    }
    if (node.has("alerter") && !node.path("alerter").isInt()) {
      throw new InputException(place + ".alerter", "expected a whole number");
    }
    return new AircraftState(
        id,
        number(node, "x", place),
        number(node, "y", place),
        number(node, "z", place),
        number(node, "vx", place),
        number(node, "vy", place),
        number(node, "vz", place),
        node.has("alerter") ? node.path("alerter").asInt() : 1);
  }

  private static double number(JsonNode node, String key, String place) {
    double value =
        node.path(key).isNumber() ? node.path(key).numberValue().doubleValue() : Double.NaN;
    if (!(Math.abs(value) < 1e12)) {
      throw new InputException(place + "." + key, "expected a number in m or m/s");
    }
    return value;
  }
}
