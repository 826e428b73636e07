package org.airprox.input.internal.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A JSON text with comments and trailing commas, as a tree that remembers its lines. */
public final class JsonText {
  /** The deepest nesting of blocks and lists that is read. */
  public static final int MOST_DEPTH = 64;

  /** The largest number of values that is read. */
  public static final int MOST_VALUES = 1_000_000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** A value and its line, with its parts by key or index. */
  private record Located(JsonNode node, int line, Map<String, Located> parts) {}

  private final Located root;

  private JsonText(Located root) {
    this.root = root;
  }

  /**
   * Reads one JSON value.
   *
   * @param name the text's file name, for the message of an {@link InputException}
   */
  public static JsonText parse(String text, String name) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      return new JsonText(new Reading(parser, name).whole());
    }
  }

  public JsonNode tree() {
    return root.node();
  }

  /** The line of a {@link KeyPath}, or of the nearest block around it if the text lacks it. */
  public int line(String path) {
    Located at = root;
    List<String> steps = KeyPath.steps(path);
    while (!steps.isEmpty()) {
      steps = KeyPath.joinFirst(steps, at.parts()::containsKey);
      Located part = at.parts().get(steps.get(0));
      if (part == null) {
        break;
      }
      at = part;
      steps = steps.subList(1, steps.size());
    }
    return at.line();
  }

  private static final class Reading {
    private final JsonParser parser;
    private final String name;
    private int values;

    Reading(JsonParser parser, String name) {
      this.parser = parser;
      this.name = name;
    }

    Located whole() {
      try {
        if (parser.nextToken() == null) {
          throw new InputException(name, "is empty");
        }
        Located root = value(line(), 0);
        if (hasMore()) {
          throw error("more text follows the end; look for a } too many before this");
        }
        return root;
      } catch (JacksonException e) {
        TokenStreamLocation at =
            e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw new InputException(place(at), SyntaxProblem.of(e), e);
      }
    }

    private boolean hasMore() {
      try {
        return parser.nextToken() != null;
      } catch (JacksonException notEvenAValue) {
        return true;
      }
    }

    private Located value(int line, int depth) {
      if (depth > MOST_DEPTH) {
        throw error("is nested deeper than the limit of " + MOST_DEPTH + " levels");
      }
      if (++values > MOST_VALUES) {
        throw error("holds more than the limit of " + MOST_VALUES + " values");
      }
      return switch (parser.currentToken()) {
        case START_OBJECT -> block(line, depth);
        case START_ARRAY -> list(line, depth);
        default -> new Located(scalar(), line, Map.of());
      };
    }

    private Located block(int line, int depth) {
      ObjectNode block = NODES.objectNode();
      Map<String, Located> parts = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        Located first = parts.get(key);
        if (first != null) {
          throw error(
              "duplicate key " + Excerpt.quoted(key) + ", first given on line " + first.line());
        }
        int keyLine = line();
        parser.nextToken();
        Located part = value(keyLine, depth + 1);
        parts.put(key, part);
        block.set(key, part.node());
      }
      return new Located(block, line, parts);
    }

    private Located list(int line, int depth) {
      ArrayNode list = NODES.arrayNode();
      Map<String, Located> parts = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        Located part = value(line(), depth + 1);
        parts.put(Integer.toString(list.size()), part);
        list.add(part.node());
      }
      return new Located(list, line, parts);
    }

    private JsonNode scalar() {
      return switch (parser.currentToken()) {
        case VALUE_STRING -> NODES.stringNode(parser.getString());
        case VALUE_TRUE -> NODES.booleanNode(true);
        case VALUE_FALSE -> NODES.booleanNode(false);
        case VALUE_NUMBER_INT ->
            switch (parser.getNumberType()) {
              case INT -> NODES.numberNode(parser.getIntValue());
              case LONG -> NODES.numberNode(parser.getLongValue());
              default -> decimal();
            };
        case VALUE_NUMBER_FLOAT -> decimal();
        default -> NODES.nullNode();
      };
    }

    private JsonNode decimal() {
      double value = Double.parseDouble(parser.getString());
      if (!Double.isFinite(value)) {
        throw error(Excerpt.of(parser.getString()) + " is too large");
      }
      return NODES.numberNode(value);
    }

    private int line() {
      return parser.currentTokenLocation().getLineNr();
    }

    private String place(TokenStreamLocation at) {
      return name + ":" + at.getLineNr() + ":" + at.getColumnNr();
    }

    private InputException error(String problem) {
      return new InputException(place(parser.currentTokenLocation()), problem);
    }
  }
}
