package org.airprox.scenario.internal.testkit;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Entity;
import org.airprox.plugin.Site;
import org.jspecify.annotations.Nullable;

/**
 * Walks all that some objects reach. It notes each field that could change, and keeps a digest of
 * each field's values, so that a later walk can name those that did.
 */
final class Scan {
  /** How the names of the JDK's unmodifiable collections begin. */
  private static final List<String> FIXED =
      Stream.of(
              "ImmutableCollections",
              "Collections$Unmodifiable",
              "Collections$Empty",
              "Collections$Singleton",
              "Collections$Copies")
          .map(name -> "java.util." + name)
          .toList();

  /** A value, the field that holds it, and whether that field's class is being judged. */
  private record Held(Object value, String field, boolean judged) {}

  private final Predicate<Class<?>> suspect;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Class<?>> classes = new HashSet<>();
  private final ArrayDeque<Held> waiting = new ArrayDeque<>();
  private final Set<String> faults = new TreeSet<>();
  private final Map<String, Long> digests = new HashMap<>();

  /** Takes the classes to judge. What they hold is judged too, unless Airprox made it. */
  Scan(Predicate<Class<?>> suspect, List<?> roots) {
    this.suspect = suspect;
    roots.forEach(root -> hold(root, name(root.getClass()), false));
    for (Held next = waiting.poll(); next != null; next = waiting.poll()) {
      visit(next);
    }
  }

  Set<String> faults() {
    return faults;
  }

  /** The fields whose values differ in a later scan of the same roots. */
  List<String> changedIn(Scan later) {
    Set<String> fields = new TreeSet<>(digests.keySet());
    fields.addAll(later.digests.keySet());
    fields.removeIf(field -> Objects.equals(digests.get(field), later.digests.get(field)));
    return List.copyOf(fields);
  }

  private void hold(@Nullable Object value, String field, boolean judged) {
    boolean plain =
        value instanceof Number
            || value instanceof CharSequence
            || value instanceof Boolean
            || value instanceof Character
            || value instanceof Enum<?>;
    long digest =
        value == null
            ? 0
            : value instanceof Double ? value.hashCode() : plain ? value.toString().hashCode() : 1;
    digests.merge(field, digest, (before, more) -> 1_000_003 * before + more + 1);
    if (value != null) {
      waiting.add(new Held(value, field, judged));
    }
  }

  private void visit(Held held) {
    Object value = held.value();
    Class<?> type = value.getClass();
    String danger = held.judged() ? danger(value) : null;
    if (danger != null) {
      faults.add(held.field() + " holds " + danger);
    }
    if (value instanceof Site
        || (held.judged() && (value instanceof Entity || value instanceof Context))) {
      return;
    }
    if (type.getName().startsWith("org.airprox.geo.") || !seen.add(value)) {
      // Shapes fill caches as they are used, which changes no answer.
      return;
    }
    if (type.isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        element(Array.get(value, i), held);
      }
    } else if (type.getModule().isNamed() && !suspect.test(type)) {
      contents(value).forEach(each -> element(each, held));
    } else {
      boolean own = type.getName().startsWith("org.airprox.");
      boolean judged = suspect.test(type) || (held.judged() && !own);
      if (judged || own) {
        fields(value, judged);
      }
    }
  }

  private void element(@Nullable Object value, Held holder) {
    hold(value, holder.field(), holder.judged());
    // The kernel keeps states in an array, and an entity there is an agent's whole state.
    if (value != null && holder.field().endsWith("Node.states") && danger(value) != null) {
      faults.add("an agent's state is " + danger(value));
    }
  }

  private static Collection<?> contents(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    return value instanceof Optional<?> optional ? optional.stream().toList() : List.of();
  }

  private void fields(Object value, boolean judged) {
    for (Class<?> type = value.getClass();
        type != null && (!type.getModule().isNamed() || suspect.test(type));
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          read(field, value, judged);
        }
      }
      if (suspect.test(type)) {
        statics(type);
      }
    }
  }

  private void statics(Class<?> type) {
    if (!classes.add(type)) {
      return;
    }
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        read(field, null, true);
      }
    }
    Arrays.stream(type.getDeclaredClasses()).forEach(this::statics);
  }

  private void read(Field field, @Nullable Object owner, boolean judged) {
    String name =
        (owner == null ? "static " : "") + name(field.getDeclaringClass()) + "." + field.getName();
    if (judged && !Modifier.isFinal(field.getModifiers())) {
      faults.add(
          name + " is not final: keep what changes in the agent's state, an immutable record");
    }
    try {
      field.setAccessible(true);
      hold(field.get(owner), name, judged);
    } catch (IllegalAccessException | InaccessibleObjectException e) {
      faults.add(name + " cannot be inspected: open its package to Airprox");
    }
  }

  private static @Nullable String danger(Object value) {
    String type = value.getClass().getName();
    if (value instanceof Entity) {
      return "an Entity, which belongs to one particle: keep its id()";
    } else if (value instanceof Context) {
      return "a Context, which is valid during one call only";
    } else if (value instanceof RandomGenerator) {
      return "a RandomGenerator, which clones would share: call context.random() for each draw";
    } else if (value instanceof Site) {
      return "the Site, which is valid in the factory only: keep its answers";
    } else if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
      boolean fixed = FIXED.stream().anyMatch(type::startsWith);
      return fixed || !type.startsWith("java.")
          ? null
          : "a mutable " + name(value.getClass()) + ": use List.copyOf, Set.copyOf or Map.copyOf";
    }
    boolean mutable =
        type.startsWith("java.util.concurrent.atomic.")
            || value instanceof Appendable
            || value instanceof BitSet
            || value instanceof Date
            || value instanceof ThreadLocal<?>;
    return mutable ? "a mutable " + name(value.getClass()) : null;
  }

  private static String name(Class<?> type) {
    String name = type.getName();
    int lambda = name.indexOf("$$Lambda");
    String whole = lambda < 0 ? name : name.substring(0, lambda) + "$lambda";
    return whole.substring(whole.lastIndexOf('.') + 1).replace('$', '.');
  }
}
