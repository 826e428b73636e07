package org.airprox.geo.internal;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.airprox.input.InputException;
import org.locationtech.jts.geom.Coordinate;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.POJONode;

/**
 * Parses JSON that is mostly positions. A position under "coordinates" becomes one node that holds
 * a {@link Coordinate}, which takes a third of the memory of an array of numbers.
 */
public final class GeoJsonText {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final JsonParser parser;
  private final Limits limits;

  private GeoJsonText(JsonParser parser, Limits limits) {
    this.parser = parser;
    this.limits = limits;
  }

  /** The values of the text: one for JSON, and one a line for a GeoJSON sequence. */
  public static List<JsonNode> parse(String text, String place) {
    try (JsonParser parser =
        FACTORY.createParser(
            ObjectReadContext.empty(), new StringReader(text.replace('\u001e', ' ')))) {
      GeoJsonText reader = new GeoJsonText(parser, new Limits(place));
      List<JsonNode> values = new ArrayList<>();
      while (parser.nextToken() != null) {
        values.add(reader.value(0, false));
      }
      if (values.isEmpty()) {
        throw new InputException(place, "is empty");
      }
      return values;
    } catch (JacksonException e) {
      String cause = String.valueOf(e.getOriginalMessage());
      throw new InputException(
          e.getLocation() == null ? place : place + ", line " + e.getLocation().getLineNr(),
          cause.contains("end-of-input")
              ? "the file is cut short: its JSON does not end"
              : "not valid JSON: " + cause,
          e);
    }
  }

  /** The position that a node holds, compactly or as an array of numbers. */
  public static Coordinate position(JsonNode node) {
    if (node instanceof POJONode held && held.getPojo() instanceof Coordinate c) {
      return c;
    }
    if (node.path(0).isNumber() && node.path(1).isNumber()) {
      return new Coordinate(node.path(0).doubleValue(), node.path(1).doubleValue());
    }
    throw new IllegalArgumentException(
        "expected a position such as [8.54, 47.37]; check the nesting of the coordinates");
  }

  /** The text of a string, number or boolean, and otherwise the empty string. */
  public static String text(JsonNode node) {
    return node.isString() || node.isNumber() || node.isBoolean() ? node.asString() : "";
  }

  private JsonNode value(int depth, boolean positions) {
    limits.checkNesting(depth);
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      return array(depth, positions);
    }
    limits.addValues(1);
    return switch (token) {
      case START_OBJECT -> object(depth);
      case VALUE_STRING -> NODES.stringNode(parser.getString());
      case VALUE_NUMBER_INT ->
          parser.getStringLength() < 19
              ? NODES.numberNode(parser.getLongValue())
              : NODES.stringNode(parser.getString());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(token == JsonToken.VALUE_TRUE);
      default -> NODES.nullNode();
    };
  }

  private JsonNode object(int depth) {
    limits.addValues(1);
    ObjectNode object = NODES.objectNode();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      object.set(key, value(depth + 1, key.equals("coordinates")));
    }
    return object;
  }

  private JsonNode array(int depth, boolean positions) {
    JsonToken token = parser.nextToken();
    if (positions && token.isNumeric()) {
      double[] numbers = {Double.NaN, Double.NaN, Double.NaN};
      for (int i = 0; token != JsonToken.END_ARRAY; token = parser.nextToken(), i++) {
        if (i < numbers.length && token.isNumeric()) {
          numbers[i] = parser.getDoubleValue();
        }
        parser.skipChildren();
      }
      limits.addVertices(1);
      return NODES.pojoNode(new Coordinate(numbers[0], numbers[1], numbers[2]));
    }
    limits.addValues(1);
    ArrayNode array = NODES.arrayNode();
    for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
      array.add(value(depth + 1, positions));
    }
    return array;
  }
}
