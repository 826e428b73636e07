package org.airprox.input.internal.json;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.input.internal.Excerpt;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;

/** Puts the parser's complaints into words for someone who has never heard of it. */
final class SyntaxProblem {
  private static final Pattern CHARACTER = Pattern.compile("\\('(.)' \\(code ");
  private static final Pattern WORD = Pattern.compile("Unrecognized token '([^']*)'");
  private static final Pattern OPENING_LINE = Pattern.compile("line: (\\d+)");

  private SyntaxProblem() {}

  static String of(JacksonException failure) {
    if (failure instanceof StreamConstraintsException) {
      return "a key, a number or a text here is too long";
    }
    String message = String.valueOf(failure.getOriginalMessage());
    String character = first(CHARACTER, message);
    String found = character.isEmpty() ? "" : ", but found " + Excerpt.of(character);
    String opening = first(OPENING_LINE, message);
    String opened = opening.isEmpty() ? "" : " from line " + opening;
    if (message.contains("end-of-input")) {
      return message.contains("comment")
          ? "the text ends inside a comment; */ is missing"
          : "the text ends too early; a bracket or quote" + opened + " is not closed";
    }
    if (message.contains("close marker")) {
      return "this closing bracket does not match the opening one" + opened;
    }
    if (message.contains("escape")) {
      return "a backslash in a text must be doubled; in a path, write / instead";
    }
    if (message.contains("Illegal unquoted character")) {
      return "a text holds a line break or a tab; look for a missing closing quote";
    }
    if (!character.isEmpty() && "'“”„‘’«»".contains(character)) {
      return "use straight double quotes (\") in place of " + character;
    }
    if (message.contains("code 160")) {
      return "a non-breaking space stands here; replace it with a plain space";
    }
    if (character.equals("`")) {
      return "remove the ``` lines around the JSON";
    }
    if (character.equals("#")) {
      return "a comment starts with //, not with #";
    }
    if (message.contains("comma to separate")) {
      return "expected a comma or a closing bracket"
          + found
          + (character.matches("\\p{L}") ? "; a quantity goes in quotes, as in \"120 m\"" : "");
    }
    if (message.contains("colon")) {
      return "expected a colon after the key" + found;
    }
    if (message.contains("double-quote to start")) {
      return "expected a key in double quotes"
          + found
          + (character.matches("\\d") ? "; a number takes a decimal point, not a comma" : "");
    }
    if (message.contains("numeric value") || message.contains("Non-standard token")) {
      return "this is not a valid number; write it like 12, 0.5 or 1e-3";
    }
    String word = first(WORD, message);
    return word.isEmpty()
        ? "this is not valid JSON; expected a value" + found
        : Excerpt.of(word) + " is not a JSON value; text goes in double quotes";
  }

  private static String first(Pattern pattern, String message) {
    Matcher matcher = pattern.matcher(message);
    return matcher.find() ? matcher.group(1) : "";
  }
}
