package org.airprox.scenario.internal.settings;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.airprox.input.internal.Excerpt;
import org.airprox.input.internal.Nearest;
import org.airprox.model.kernel.Law;
import org.jspecify.annotations.Nullable;

/**
 * Turns a document into records whose components are {@link org.airprox.input.Setting}s. The first
 * mistake ends it with an {@link org.airprox.input.InputException} that names the place.
 */
public final class Binder {
  /** Beyond this, a number with a point or an exponent no longer says which integer it means. */
  private static final double LARGEST_EXACT = 0x1p53;

  private final Document document;
  private final Map<Class<? extends Record>, Map<String, Class<? extends Record>>> extras;
  private final Map<Class<?>, Shape> shapes = new HashMap<>();
  private final Map<String, String> defaultsTaken = new LinkedHashMap<>();
  private final Set<Path> files = new LinkedHashSet<>();

  /**
   * Prepares to bind a document.
   *
   * @param extras for each record with an {@link Extras} component, the plugins' blocks by key
   */
  public Binder(
      Document document,
      Map<Class<? extends Record>, Map<String, Class<? extends Record>>> extras) {
    this.document = document;
    this.extras = Map.copyOf(extras);
  }

  /** The whole document as a record. */
  public <T extends Record> T bind(Class<T> type) {
    return type.cast(block(new Value(document, "", document.tree()), type));
  }

  /** The defaults that binding used, by path, as a user would write them. */
  public Map<String, String> defaultsTaken() {
    return Collections.unmodifiableMap(defaultsTaken);
  }

  /** The files that the bound settings name, each once. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  private Object read(Value value, Type type, Measure measure) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        return list(value, arguments[0], measure);
      }
      if (generic.getRawType() == Map.class && arguments[0] == String.class) {
        return map(value, arguments[1], measure);
      }
    } else if (type == double.class || type == Double.class) {
      return measure.read(value);
    } else if (type == int.class || type == Integer.class) {
      return (int) whole(value, measure, Integer.MAX_VALUE);
    } else if (type == long.class || type == Long.class) {
      return whole(value, measure, Long.MAX_VALUE);
    } else if (type == boolean.class || type == Boolean.class) {
      return truth(value);
    } else if (type == String.class) {
      return text(value);
    } else if (type == Path.class) {
      return file(value);
    } else if (type == Law.class) {
      return Laws.read(value, measure);
    } else if (type instanceof Class<?> choices && choices.isEnum()) {
      return choice(value, choices);
    } else if (type instanceof Class<?> record && record.isRecord()) {
      return block(value, record);
    }
    throw new IllegalStateException(value.path() + ": a setting cannot be a " + type.getTypeName());
  }

  private Object block(Value value, Class<?> type) {
    Shape shape = shapes.computeIfAbsent(type, unused -> new Shape(type, extras));
    if (value.node().isString() && shape.hasShorthand()) {
      return value.construct(() -> shape.fromText(value.node().asString()));
    }
    if (!value.node().isObject()) {
      throw value.expected(
          (shape.hasShorthand() ? "a text or " : "")
              + "a block {...} with keys among "
              + String.join(", ", shape.names()));
    }
    value.refuseKeysBesides(shape.names());
    List<@Nullable Object> values = new ArrayList<>();
    for (Key key : shape.keys()) {
      values.add(setting(value, key));
    }
    Map<String, Record> added = new LinkedHashMap<>();
    for (String name : value.node().propertyNames()) {
      Class<? extends Record> extension = shape.extensions().get(name);
      if (extension != null && !value.child(name).absent()) {
        added.put(name, extension.cast(block(value.child(name), extension)));
      }
    }
    return value.construct(() -> shape.construct(values, new Extras(added)));
  }

  private @Nullable Object setting(Value block, Key key) {
    Value value = block.child(key.name());
    if (!value.absent()) {
      return read(value, key.type(), key.measure());
    }
    if (key.required()) {
      throw block.error(
          "the key \""
              + key.name()
              + "\" is missing"
              + (key.help().isEmpty() ? "" : ". " + key.help()));
    }
    if (key.otherwise().isEmpty()) {
      return null;
    }
    defaultsTaken.put(value.path(), key.otherwise());
    return read(new Value(document, value.path(), key.defaultValue()), key.type(), key.measure());
  }

  private List<Object> list(Value value, Type element, Measure measure) {
    if (!value.node().isArray()) {
      throw value.expected("a list [...]");
    }
    List<Object> list = new ArrayList<>();
    for (int i = 0; i < value.node().size(); i++) {
      list.add(read(value.element(i), element, measure));
    }
    return List.copyOf(list);
  }

  private Map<String, Object> map(Value value, Type element, Measure measure) {
    if (!value.node().isObject()) {
      throw value.expected("a block {\"name\": ...}");
    }
    Map<String, Object> map = new LinkedHashMap<>();
    for (String name : value.node().propertyNames()) {
      Value entry = value.child(name);
      if (entry.absent()) {
        List<String> others = new ArrayList<>(value.node().propertyNames());
        others.remove(name);
        throw entry.error(
            "null removes an entry, but there is no "
                + Excerpt.quoted(name)
                + ". "
                + Nearest.advice(name, others));
      }
      map.put(name, read(entry, element, measure));
    }
    return Collections.unmodifiableMap(map);
  }

  private static long whole(Value value, Measure measure, long most) {
    if (!value.node().isNumber() && !value.node().isString()) {
      throw value.expected("a whole number");
    }
    double number = measure.read(value);
    if (number != Math.rint(number)) {
      throw value.expected("a whole number");
    }
    boolean exact = value.node().isIntegralNumber();
    if (Math.abs(number) > (exact ? most : Math.min(most, LARGEST_EXACT))) {
      throw value.error(value.shown() + " is too large");
    }
    return exact ? value.node().longValue() : (long) number;
  }

  private static boolean truth(Value value) {
    String word = value.node().isValueNode() ? value.node().asString() : "";
    if (!"true".equalsIgnoreCase(word) && !"false".equalsIgnoreCase(word)) {
      throw value.expected("true or false");
    }
    return Boolean.parseBoolean(word);
  }

  private static String text(Value value) {
    if (value.absent() || !value.node().isValueNode()) {
      throw value.expected("a text in quotes");
    }
    return value.node().asString();
  }

  private static Object choice(Value value, Class<?> type) {
    Object[] constants = type.getEnumConstants();
    List<String> words = Arrays.stream(constants).map(Key::word).toList();
    if (value.absent() || !value.node().isValueNode()) {
      throw value.expected("one of " + String.join(", ", words));
    }
    String typed = value.node().asString();
    int index = words.indexOf(typed.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw value.error("unknown choice " + value.shown() + ". " + Nearest.advice(typed, words));
    }
    return constants[index];
  }

  private Path file(Value value) {
    String name = text(value);
    if (name.isBlank()) {
      throw value.expected("the name of a file");
    }
    Path file;
    try {
      file = document.directory().resolve(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw value.error(value.shown() + " is not a valid file name here: " + e.getReason());
    }
    if (!Files.exists(file)) {
      throw value.error(
          "no such file: " + file.normalize() + " (paths are relative to " + document.name() + ")");
    }
    // After a symbolic link, dropping "x/.." would name another file.
    Path tidy = isSame(file, file.normalize()) ? file.normalize() : file;
    files.add(tidy);
    return tidy;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }
}
