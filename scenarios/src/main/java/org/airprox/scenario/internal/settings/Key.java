package org.airprox.scenario.internal.settings;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Locale;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** A record component as the file sees it. */
record Key(
    String name, Type type, String help, Measure measure, String otherwise, boolean nullable) {
  static Key of(RecordComponent component) {
    String name =
        component.getName().replaceAll("([a-z0-9])([A-Z])", "$1_$2").toLowerCase(Locale.ROOT);
    Type type = component.getGenericType();
    boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    Setting setting = component.getAnnotation(Setting.class);
    return setting == null
        ? new Key(name, type, "", new Measure(Dimension.NONE, Range.ANY), "", nullable)
        : new Key(
            name,
            type,
            setting.help(),
            new Measure(setting.unit(), setting.range()),
            setting.otherwise(),
            nullable);
  }

  boolean required() {
    return otherwise.isEmpty() && !nullable;
  }

  JsonNode defaultValue() {
    return type == String.class
        ? JsonNodeFactory.instance.stringNode(otherwise)
        : Document.jsonOrText(otherwise);
  }

  /** How an enum constant is written in the file. */
  static String word(Object constant) {
    return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT);
  }
}
