package org.airprox.app.internal.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.airprox.app.internal.output.JsonLayout;
import org.airprox.input.InputException;
import org.airprox.input.internal.json.JsonText;
import org.airprox.scenario.internal.result.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Writes new values into a scenario's text, and leaves its comments and layout as they are. */
final class TextPatch {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\r\\n]*+|/\\*.*?\\*/|\"(?:[^\"\\\\]++|\\\\.)*+\"|[{}\\[\\]:,]|[^\\s{}\\[\\]:,/\"]++",
          Pattern.DOTALL);

  /** What follows a member on its line and belongs to it: a comma and a comment. */
  private static final Pattern TAIL = Pattern.compile("[ \\t]*+(//[^\\r\\n]*+)?(?=[\\r\\n])");

  /** A value in the text. {@code lead} is where its key starts; {@code comma} is -1 without one. */
  private record Member(String key, int lead, Span value, int comma) {}

  private record Span(int start, int end, List<Member> members) {}

  private record Edit(int start, int end, String text) {}

  private final String text;
  private final List<MatchResult> tokens;
  private final List<Edit> edits = new ArrayList<>();
  private int next;

  private TextPatch(String text) {
    this.text = text;
    tokens = TOKEN.matcher(text).results().filter(token -> !isComment(token.group())).toList();
  }

  /** A text that holds the wanted values. If the old one cannot be kept, it is written afresh. */
  static String apply(String text, JsonNode wanted) {
    try {
      JsonNode old = JsonText.parse(text, "").tree();
      String patched = new TextPatch(text).patched(old, wanted);
      if (same(JsonText.parse(patched, "").tree(), wanted)) {
        return patched;
      }
    } catch (InputException | JacksonException | IndexOutOfBoundsException unfamiliarSyntax) {
      return fresh(wanted);
    }
    return fresh(wanted);
  }

  static String fresh(JsonNode tree) {
    return JsonLayout.of(tree, "") + "\n";
  }

  /** How many comments of one text the other lacks. */
  static int commentsLost(String before, String after) {
    List<String> lost = comments(before);
    comments(after).forEach(lost::remove);
    return lost.size();
  }

  private static List<String> comments(String text) {
    return TOKEN
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(TextPatch::isComment)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean isComment(String token) {
    return token.startsWith("/") || token.startsWith("#");
  }

  /** A browser writes 47.0 as 47. */
  private static boolean same(JsonNode one, JsonNode other) {
    return one.equals(
        (a, b) ->
            (a.isNumber() && b.isNumber() ? a.doubleValue() == b.doubleValue() : a.equals(b))
                ? 0
                : 1,
        other);
  }

  private String patched(JsonNode old, JsonNode wanted) {
    compare(span(), old, wanted);
    StringBuilder result = new StringBuilder();
    int done = 0;
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    for (Edit edit : edits) {
      result
          .append(text, done, Math.max(done, edit.start()))
          .append(edit.text().replace("\n", lineEnd));
      done = Math.max(done, edit.end());
    }
    return result.append(text, done, text.length()).toString();
  }

  private Span span() {
    MatchResult first = tokens.get(next++);
    boolean object = first.group().equals("{");
    if (!object && !first.group().equals("[")) {
      return new Span(first.start(), first.end(), List.of());
    }
    List<Member> members = new ArrayList<>();
    while (!tokens.get(next).group().equals(object ? "}" : "]")) {
      MatchResult lead = tokens.get(next);
      next += object ? 2 : 0;
      Span value = span();
      int comma = tokens.get(next).group().equals(",") ? tokens.get(next++).start() : -1;
      String key = object ? Json.MAPPER.readTree(lead.group()).asString() : "";
      members.add(new Member(key, lead.start(), value, comma));
    }
    return new Span(first.start(), tokens.get(next++).end(), members);
  }

  private void compare(Span span, JsonNode old, JsonNode wanted) {
    if (same(old, wanted)) {
      return;
    }
    boolean blocks = old.isObject() && wanted.isObject();
    if (blocks && onlyAppends(old, wanted)) {
      compareKeys(span, old, wanted);
    } else if (blocks && !old.isEmpty() && old.size() <= wanted.size()) {
      rename(span, old, wanted);
    } else if (old.isArray() && wanted.isArray() && old.size() == wanted.size()) {
      for (int i = 0; i < old.size(); i++) {
        compare(span.members().get(i).value(), old.get(i), wanted.get(i));
      }
    } else {
      edits.add(new Edit(span.start(), span.end(), JsonLayout.of(wanted, indent(span.start()))));
    }
  }

  /** Order can matter, as among land uses that overlap, so a new key may not jump the queue. */
  private static boolean onlyAppends(JsonNode old, JsonNode wanted) {
    List<String> kept = old.propertyNames().stream().filter(wanted::has).toList();
    return !kept.isEmpty()
        && List.copyOf(wanted.propertyNames()).subList(0, kept.size()).equals(kept);
  }

  private void rename(Span span, JsonNode old, JsonNode wanted) {
    List<String> keys = List.copyOf(wanted.propertyNames());
    for (int i = 0; i < old.size(); i++) {
      Member member = span.members().get(i);
      if (!member.key().equals(keys.get(i))) {
        Matcher key = TOKEN.matcher(text);
        int end = key.find(member.lead()) ? key.end() : member.lead();
        edits.add(new Edit(member.lead(), end, Json.MAPPER.writeValueAsString(keys.get(i))));
      }
      compare(member.value(), old.path(member.key()), wanted.path(keys.get(i)));
    }
    append(span, span.members().get(old.size() - 1), wanted, old.size());
  }

  private void compareKeys(Span span, JsonNode old, JsonNode wanted) {
    List<Member> kept = new ArrayList<>();
    for (Member member : span.members()) {
      if (wanted.has(member.key())) {
        kept.add(member);
        compare(member.value(), old.path(member.key()), wanted.path(member.key()));
      } else {
        remove(member);
      }
    }
    append(span, kept.get(kept.size() - 1), wanted, kept.size());
  }

  /** Adds the entries after the first so many, behind the last member that stays. */
  private void append(Span span, Member last, JsonNode wanted, int present) {
    String indent = indent(last.lead());
    boolean ownLine = text.substring(span.start(), last.lead()).contains("\n");
    String gap = ownLine ? "\n" + indent : " ";
    String added =
        wanted.properties().stream()
            .skip(present)
            .map(entry -> gap + JsonLayout.member(entry.getKey(), entry.getValue(), indent))
            .collect(Collectors.joining(","));
    int end = end(last);
    if (!added.isEmpty()) {
      edits.add(new Edit(end, end, last.comma() < 0 ? "," : ""));
      int after = ownLine ? tail(end) : end;
      edits.add(new Edit(after, after, added));
    } else if (last.comma() >= 0 && !last.equals(span.members().get(span.members().size() - 1))) {
      edits.add(new Edit(last.comma(), end, ""));
    }
  }

  /** A member that has a line to itself takes the line with it. */
  private void remove(Member member) {
    int start = member.lead();
    while (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t') {
      start--;
    }
    int end = end(member);
    if (text.charAt(start - 1) != '\n') {
      edits.add(new Edit(start, end, ""));
    } else if (TAIL.matcher(text).region(end, text.length()).lookingAt()) {
      edits.add(new Edit(start - (text.startsWith("\r", start - 2) ? 2 : 1), tail(end), ""));
    } else {
      edits.add(new Edit(member.lead(), text.startsWith(" ", end) ? end + 1 : end, ""));
    }
  }

  private static int end(Member member) {
    return member.comma() < 0 ? member.value().end() : member.comma() + 1;
  }

  private int tail(int from) {
    Matcher tail = TAIL.matcher(text).region(from, text.length());
    return tail.lookingAt() ? tail.end() : from;
  }

  private String indent(int at) {
    String line = text.substring(text.lastIndexOf('\n', at) + 1, at);
    return line.substring(0, line.length() - line.stripLeading().length());
  }
}
