package org.airprox.app.internal.report;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.airprox.app.internal.output.TextTable;
import tools.jackson.databind.JsonNode;

/**
 * Builds a study's {@code report.html}. The answer and the warnings come first and how to repeat it
 * last, whenever they are given; the rest stands in the order of the calls. All text is plain text.
 */
public final class StudyPage {
  private final String title;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final StringBuilder body = new StringBuilder();
  private String answer = "";
  private String repeat = "";
  private String appendix = "";
  private boolean hasCharts;
  private boolean hasViews;

  public StudyPage(String title) {
    this.title = title;
  }

  /** Sets the answer: one sentence, with its interval. */
  public StudyPage answer(String sentence) {
    answer = "<p class=\"answer\">" + Html.escape(sentence) + "</p>\n";
    return this;
  }

  /** Adds a reason to doubt the answer. */
  public StudyPage warning(String text) {
    warnings.add(text);
    return this;
  }

  /** Starts a section. */
  public StudyPage heading(String text) {
    return add(Html.element("h2", text));
  }

  /** Adds a paragraph. */
  public StudyPage paragraph(String text) {
    return add(Html.element("p", text));
  }

  /** Adds a list of points. */
  public StudyPage list(Collection<String> items) {
    return add(bullets(items));
  }

  /** Adds the table that the console shows. */
  public StudyPage table(String caption, TextTable table) {
    return add(Html.table(caption, table));
  }

  /** Adds a {@link Plot}, {@link Bars} or {@link HeatMap} as it is now. */
  public StudyPage chart(Chart chart) {
    hasCharts = true;
    return add(Html.figure(chart));
  }

  /** Sets the command that repeats the study, and facts such as the seed and files' hashes. */
  public StudyPage toRepeat(String command, Map<String, String> facts) {
    StringBuilder html = new StringBuilder("<section class=\"repeat\"><h2>To repeat this</h2>");
    html.append(Html.element("pre", command)).append("<dl>");
    // Sorted, since the order of Map.of changes from one JVM start to the next.
    new TreeMap<>(facts)
        .forEach(
            (name, value) ->
                html.append(Html.element("dt", name)).append(Html.element("dd", value)));
    repeat = html.append("</dl></section>\n").toString();
    return this;
  }

  /** The whole file. */
  public String html() {
    String doubts =
        warnings.isEmpty()
            ? ""
            : "<aside class=\"warnings\"><h2>Warnings</h2>" + bullets(warnings) + "</aside>\n";
    return Html.page(title, answer + doubts + body + repeat + appendix, hasCharts, hasViews);
  }

  StudyPage subheading(String text) {
    return add(Html.element("h3", text));
  }

  StudyPage note(String text) {
    return add("<p class=\"note\">" + Html.escape(text) + "</p>");
  }

  /** Adds a {@code map} or a {@code replay}, for the script of that name to draw. */
  StudyPage view(String kind, JsonNode data) {
    hasViews = true;
    return add("<figure data-" + kind + "=\"" + Html.escape(data.toString()) + "\"></figure>");
  }

  StudyPage appendix(String heading, String code) {
    appendix = Html.element("h3", heading) + Html.element("pre", code);
    return this;
  }

  private StudyPage add(String html) {
    body.append(html).append('\n');
    return this;
  }

  private static String bullets(Collection<String> items) {
    return items.stream()
        .map(item -> Html.element("li", item))
        .collect(Collectors.joining("", "<ul>", "</ul>"));
  }
}
