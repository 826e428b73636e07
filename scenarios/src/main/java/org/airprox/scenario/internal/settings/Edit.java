package org.airprox.scenario.internal.settings;

import java.util.List;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.airprox.input.internal.Nearest;
import org.airprox.input.internal.json.JsonText;
import org.airprox.input.internal.json.KeyPath;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** One {@code --set} option, applied to a tree. */
record Edit(String option, JsonNode value) {
  /** Changes the tree, and returns the outermost path that was written. */
  String apply(JsonNode tree, String path) {
    List<String> steps = KeyPath.steps(path);
    if (steps.isEmpty() || steps.contains("") || steps.size() > JsonText.MOST_DEPTH) {
      throw new InputException(option, "expected keys joined by dots, as in path.to.key=value");
    }
    return descend(tree, "", steps);
  }

  private String descend(JsonNode node, String path, List<String> steps) {
    if (node instanceof ObjectNode block) {
      return inBlock(block, path, KeyPath.joinFirst(steps, block::has));
    }
    if (node instanceof ArrayNode list) {
      return inList(list, path, steps);
    }
    throw new InputException(
        option,
        path + " is the single value " + Excerpt.of(node.toString()) + "; set it as a whole");
  }

  private String inBlock(ObjectNode block, String path, List<String> steps) {
    String key = steps.get(0);
    String here = KeyPath.child(path, key);
    List<String> rest = steps.subList(1, steps.size());
    if (rest.isEmpty()) {
      // Removing an absent key leaves a null, so that the binder still sees a misspelling.
      if (value.isNull() && block.has(key)) {
        block.remove(key);
      } else {
        block.set(key, value);
      }
      return here;
    }
    if (block.hasNonNull(key)) {
      return descend(block.get(key), here, rest);
    }
    if (value.isNull()) {
      throw new InputException(
          option,
          "there is no " + here + " to remove from. " + Nearest.advice(key, block.propertyNames()));
    }
    descend(rest.get(0).equals("0") ? block.putArray(key) : block.putObject(key), here, rest);
    return here;
  }

  private String inList(ArrayNode list, String path, List<String> steps) {
    int index = steps.get(0).matches("\\d{1,9}") ? Integer.parseInt(steps.get(0)) : -1;
    if (index < 0 || index > list.size() || (index == list.size() && value.isNull())) {
      throw new InputException(
          option,
          path + " is a list of " + list.size() + ", counted from 0; it has no " + steps.get(0));
    }
    String here = KeyPath.element(path, index);
    List<String> rest = steps.subList(1, steps.size());
    if (index == list.size()) {
      if (rest.isEmpty()) {
        list.add(value);
      } else {
        descend(list.addObject(), here, rest);
      }
    } else if (!rest.isEmpty()) {
      return descend(list.get(index), here, rest);
    } else if (value.isNull()) {
      list.remove(index);
      // The later elements have moved, so their lines in the file no longer apply.
      return path;
    } else {
      list.set(index, value);
    }
    return here;
  }
}
