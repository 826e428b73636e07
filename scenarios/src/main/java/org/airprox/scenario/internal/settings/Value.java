package org.airprox.scenario.internal.settings;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.airprox.input.internal.Nearest;
import org.airprox.input.internal.json.KeyPath;
import tools.jackson.databind.JsonNode;

/** A node of a document with its path, so that any complaint about it names the place. */
record Value(Document document, String path, JsonNode node) {
  Value child(String key) {
    return new Value(document, KeyPath.child(path, key), node.path(key));
  }

  Value element(int index) {
    return new Value(document, KeyPath.element(path, index), node.path(index));
  }

  boolean absent() {
    return node.isMissingNode() || node.isNull();
  }

  InputException error(String problem) {
    return document.error(path, problem);
  }

  InputException expected(String what) {
    return error("expected " + what + ", but found " + shown());
  }

  String shown() {
    if (node.isObject()) {
      return "a block";
    }
    if (node.isArray()) {
      return "a list of " + node.size();
    }
    return node.isString() ? Excerpt.quoted(node.asString()) : node.toString();
  }

  void refuseKeysBesides(Collection<String> known) {
    for (String key : node.propertyNames()) {
      if (!known.contains(key) && !(path.isEmpty() && key.equals("$schema"))) {
        throw child(key)
            .error("unknown key " + Excerpt.quoted(key) + ". " + Nearest.advice(key, known));
      }
    }
  }

  /** Runs a constructor, and reports its refusal at this place. */
  <T> T construct(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          document.place(path), Objects.requireNonNullElse(e.getMessage(), "is not valid"), e);
    }
  }
}
