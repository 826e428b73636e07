package org.airprox.scenario.internal.settings;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.internal.units.Units;
import org.airprox.model.kernel.Law;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON Schema (draft 2020-12) of the records that {@link Binder} reads. Each record is an entry
 * of {@code $defs}. Hints for forms stand beside the standard keywords: {@code x-unit} (the
 * dimension), {@code x-units} (its symbols), {@code x-range}, {@code x-law} (a distribution may
 * stand here), {@code x-file} (a path) and {@code x-shorthand} (a text may stand for the block).
 */
public final class Schema {
  private final Map<Class<? extends Record>, Map<String, Class<? extends Record>>> extras;
  private final ObjectNode definitions = node();
  private final Map<Class<?>, String> names = new HashMap<>();

  private Schema(Map<Class<? extends Record>, Map<String, Class<? extends Record>>> extras) {
    this.extras = extras;
  }

  /** The schema of a document, with the plugins' blocks as {@link Binder} takes them. */
  public static ObjectNode of(
      Class<? extends Record> root,
      Map<Class<? extends Record>, Map<String, Class<? extends Record>>> extras) {
    Schema schema = new Schema(extras);
    ObjectNode whole = node().put("$schema", "https://json-schema.org/draft/2020-12/schema");
    whole.setAll(schema.block(root));
    whole
        .withObjectProperty("properties")
        .set("$schema", typed("string").put("description", "Where editors find this schema."));
    whole.set("$defs", schema.definitions);
    return whole;
  }

  private ObjectNode block(Class<?> type) {
    Shape shape = new Shape(type, extras);
    ObjectNode block = typed("object");
    if (shape.hasShorthand()) {
      block.putArray("type").add("object").add("string");
      block.put("x-shorthand", true);
    }
    Block about = type.getAnnotation(Block.class);
    if (about != null) {
      block.put("description", about.value());
    }
    ObjectNode properties = block.putObject("properties");
    ArrayNode required = block.putArray("required");
    for (Key key : shape.keys()) {
      ObjectNode property = properties.putObject(key.name()).put("description", key.help());
      property.setAll(value(key.type(), key.measure()));
      if (key.required()) {
        required.add(key.name());
      } else if (!key.otherwise().isEmpty()) {
        property.set("default", key.defaultValue());
      }
    }
    shape.extensions().forEach((name, extension) -> properties.set(name, reference(extension)));
    return block.put("additionalProperties", false);
  }

  private ObjectNode reference(Class<?> type) {
    String name = names.get(type);
    if (name == null) {
      name = type.getSimpleName();
      while (names.containsValue(name)) {
        name += "_";
      }
      names.put(type, name);
      definitions.set(name, block(type));
    }
    return node().put("$ref", "#/$defs/" + name);
  }

  private ObjectNode value(Type type, Measure measure) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        return typed("array").set("items", value(arguments[0], measure));
      }
      if (generic.getRawType() == Map.class) {
        ObjectNode entry = value(arguments[1], measure);
        if (arguments[1] == String.class) {
          entry.putArray("type").add("string").add("number").add("boolean");
        }
        return typed("object").set("additionalProperties", entry);
      }
    } else if (type == double.class || type == Double.class) {
      return quantity(measure).setAll(hints(measure));
    } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
      return number("integer", measure);
    } else if (type == boolean.class || type == Boolean.class) {
      return typed("boolean");
    } else if (type == String.class) {
      return typed("string");
    } else if (type == Path.class) {
      return typed("string").put("x-file", true);
    } else if (type == Law.class) {
      return law(measure).setAll(hints(measure));
    } else if (type instanceof Class<?> choices && choices.isEnum()) {
      ObjectNode choice = typed("string");
      Arrays.stream(choices.getEnumConstants())
          .map(Key::word)
          .forEach(choice.putArray("enum")::add);
      return choice;
    } else if (type instanceof Class<?> record && record.isRecord()) {
      return reference(record);
    }
    throw new IllegalStateException("a setting cannot be a " + type.getTypeName());
  }

  private ObjectNode quantity(Measure measure) {
    Dimension unit = measure.unit();
    if (unit == Dimension.NONE) {
      ObjectNode number = number("number", measure);
      number.putArray("type").add("number").add("string");
      return number.put("pattern", "^ *[+-]?[.,]?[0-9][0-9.,]*([eE][+-]?[0-9]+)? *%? *$");
    }
    String name = Key.word(unit) + "_quantity";
    if (!definitions.has(name)) {
      ObjectNode text = typed("string").put("pattern", pattern(unit));
      text.put(
          "patternErrorMessage",
          "Expected a number and one of " + String.join(", ", Units.symbols(unit)));
      text.putArray("examples").add(Units.example(unit));
      definitions.set(name, text);
    }
    return node().put("$ref", "#/$defs/" + name);
  }

  private ObjectNode law(Measure measure) {
    Measure positive = measure.within(Range.POSITIVE);
    ObjectNode laws = typed("object").put("minProperties", 1).put("maxProperties", 1);
    ObjectNode kinds = laws.put("additionalProperties", false).putObject("properties");
    kinds.set(
        "uniform",
        typed("array")
            .put("description", "Evenly between [low, high].")
            .put("minItems", 2)
            .put("maxItems", 2)
            .set("items", quantity(measure)));
    if (!Double.isFinite(measure.ceiling())) {
      kinds.set(
          "normal",
          moments(measure, "mean", "sd")
              .put("description", "Normal, cut off below the allowed range."));
      kinds.set(
          "lognormal",
          moments(positive, "mean", "sd")
              .put("description", "Lognormal, by the mean and sd of the quantity itself."));
      ObjectNode exponential =
          kinds.putObject("exponential").put("description", "Exponential, by its mean.");
      exponential.putArray("anyOf").add(quantity(positive)).add(moments(positive, "mean"));
    }
    String name = Key.word(measure.unit()) + "_" + Key.word(measure.range()) + "_law";
    definitions.putObject(name).putArray("anyOf").add(quantity(measure)).add(laws);
    return node().put("$ref", "#/$defs/" + name).put("x-law", true);
  }

  private ObjectNode moments(Measure measure, String... keys) {
    ObjectNode block = typed("object").put("additionalProperties", false);
    for (String key : keys) {
      Measure own = key.equals("sd") ? measure.within(Range.POSITIVE) : measure;
      block.withObjectProperty("properties").set(key, quantity(own));
      block.withArrayProperty("required").add(key);
    }
    return block;
  }

  private static ObjectNode hints(Measure measure) {
    ObjectNode hints = node().put("x-range", Key.word(measure.range()));
    if (measure.unit() != Dimension.NONE) {
      hints.put("x-unit", Key.word(measure.unit()));
      Units.symbols(measure.unit()).forEach(hints.putArray("x-units")::add);
      hints.putArray("examples").add(Units.example(measure.unit()));
    }
    return hints;
  }

  private static ObjectNode number(String type, Measure measure) {
    ObjectNode number = typed(type);
    if (Double.isFinite(measure.floor())) {
      number.put(
          measure.range() == Range.POSITIVE ? "exclusiveMinimum" : "minimum", measure.floor());
    }
    return Double.isFinite(measure.ceiling()) ? number.put("maximum", measure.ceiling()) : number;
  }

  /** Schema patterns have no flag for letter case, so each letter is spelt both ways. */
  private static String pattern(Dimension unit) {
    return Units.spellings(unit).stream()
        .map(
            spelling ->
                spelling.chars().mapToObj(Schema::anySpelling).collect(Collectors.joining()))
        .collect(
            Collectors.joining(
                "|", "^\\s*[+-]?[.,]?[0-9][0-9.,' ]*([eE][+-]?[0-9]+)?\\s*(", ")\\s*$"));
  }

  private static String anySpelling(int symbol) {
    String text = Character.toString(symbol);
    return switch (text) {
      case "/" -> " *(/|[pP][eE][rR]) *";
      case "2" -> "(\\^?2|²)";
      case "3" -> "(\\^?3|³)";
      default ->
          Character.isLetter(symbol) ? "[" + text + text.toUpperCase(Locale.ROOT) + "]" : text;
    };
  }

  private static ObjectNode typed(String type) {
    return node().put("type", type);
  }

  private static ObjectNode node() {
    return JsonNodeFactory.instance.objectNode();
  }
}
