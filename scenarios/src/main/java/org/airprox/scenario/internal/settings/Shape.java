package org.airprox.scenario.internal.settings;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;

/** The keys of a record of settings, and the ways to construct it. */
final class Shape {
  private final Class<?> type;
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Map<String, Class<? extends Record>> extensions = new TreeMap<>();
  private final @Nullable Method fromText;
  private int extrasIndex = -1;

  Shape(Class<?> type, Map<Class<? extends Record>, Map<String, Class<? extends Record>>> extras) {
    this.type = type;
    for (RecordComponent component : type.getRecordComponents()) {
      if (component.getType() == Extras.class) {
        extrasIndex = keys.size();
        extensions.putAll(extras.getOrDefault(type, Map.of()));
      } else {
        Key key = Key.of(component);
        keys.put(key.name(), key);
      }
    }
    for (Map.Entry<String, Class<? extends Record>> extension : extensions.entrySet()) {
      if (keys.containsKey(extension.getKey())) {
        throw new InputException(
            extension.getValue().getName(),
            "the plugin's key \"" + extension.getKey() + "\" is taken by a built-in setting");
      }
    }
    fromText =
        Arrays.stream(type.getDeclaredMethods())
            .filter(method -> method.getName().equals("fromText"))
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .filter(method -> List.of(method.getParameterTypes()).equals(List.of(String.class)))
            .findFirst()
            .orElse(null);
  }

  List<Key> keys() {
    return List.copyOf(keys.values());
  }

  /** The blocks that plugins may add, by key. */
  Map<String, Class<? extends Record>> extensions() {
    return extensions;
  }

  List<String> names() {
    List<String> names = new ArrayList<>(keys.keySet());
    names.addAll(extensions.keySet());
    return names;
  }

  boolean hasShorthand() {
    return fromText != null;
  }

  Object fromText(String text) {
    Method method = Objects.requireNonNull(fromText);
    try {
      method.setAccessible(true);
      return method.invoke(null, text);
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  /** Calls the constructor, given a value for each of {@link #keys}. */
  Object construct(List<@Nullable Object> values, Extras extras) {
    List<@Nullable Object> arguments = new ArrayList<>(values);
    if (extrasIndex >= 0) {
      arguments.add(extrasIndex, extras);
    }
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(arguments.toArray());
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  private RuntimeException unwrapped(ReflectiveOperationException e) {
    return e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException("cannot construct " + type.getName(), e);
  }
}
