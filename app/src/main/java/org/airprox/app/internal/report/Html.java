package org.airprox.app.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import org.airprox.app.internal.output.Resources;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.output.Version;

/** The pieces that every report shares. Each takes plain text, and escapes it. */
public final class Html {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet.";

  /** The scripts and styles that the workbench shares with the reports. */
  public static final List<String> ASSETS =
      List.of(
          "echarts.js",
          "leaflet.js",
          "leaflet.css",
          "report.css",
          "views.css",
          "charts.js",
          "dom.js",
          "map.js",
          "replay.js");

  private Html() {}

  /** One of the {@link #ASSETS}, without the links to source maps, which are not shipped. */
  public static String asset(String name) {
    String resource =
        name.equals("echarts.js") ? ECHARTS : name.replaceFirst("^leaflet\\.", LEAFLET);
    return Resources.text(Html.class, resource).replaceAll("//# sourceMappingURL=\\S+", "");
  }

  /** Text that stays text inside an element or a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** An element that holds text. */
  public static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  /** A table, with no caption if that is empty. */
  public static String table(String caption, TextTable table) {
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>");
    if (!caption.isEmpty()) {
      html.append(element("caption", caption));
    }
    List<Boolean> numeric =
        IntStream.range(0, table.header().size()).mapToObj(table::isNumeric).toList();
    html.append("<thead>").append(row("th", table.header(), numeric)).append("</thead><tbody>");
    table.rows().forEach(cells -> html.append(row("td", cells, numeric)));
    return html.append("</tbody></table></div>\n").toString();
  }

  /** A chart for {@code charts.js} to draw, with its numbers folded away beneath it. */
  public static String figure(Chart chart) {
    return """
        <figure>%s<div class="chart" role="img" aria-label="%s" data-chart="%s"></div>
        <details><summary>The numbers</summary>%s</details></figure>
        """
        .formatted(
            element("figcaption", chart.title()),
            escape(chart.title()),
            escape(chart.json().toString()),
            table("", chart.numbers()));
  }

  /** A whole page around a body that is already HTML, with its style and scripts inside it. */
  public static String page(String title, String body, boolean withCharts) {
    return page(title, body, withCharts, false);
  }

  static String page(String title, String body, boolean withCharts, boolean withViews) {
    StringBuilder scripts = new StringBuilder();
    String style = Resources.text(Html.class, "report.css");
    if (withCharts) {
      scripts.append(script("echarts.js")).append(script("charts.js"));
      scripts.append("<script>AirproxCharts.drawAll(document);</script>");
    }
    if (withViews) {
      style = asset("leaflet.css") + style + asset("views.css");
      List.of("leaflet.js", "dom.js", "map.js", "replay.js")
          .forEach(name -> scripts.append(script(name)));
      scripts.append(
          "<script>AirproxMap.drawAll(document); AirproxReplay.drawAll(document);</script>");
    }
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
        script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        %s
        <style>%s</style>
        </head>
        <body><main>
        <header><p class="brand">Airprox</p>%s</header>
        %s
        <footer>Airprox %s is not a certified tool. Its figures hold for the stated model and \
        assumptions only.</footer>
        </main>%s</body>
        </html>
        """
        .formatted(
            element("title", title),
            style,
            element("h1", title),
            body,
            escape(Version.number()),
            scripts);
  }

  private static String script(String resource) {
    return "<script>" + asset(resource) + "</script>\n";
  }

  private static String row(String tag, List<String> cells, List<Boolean> numeric) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      html.append("<" + tag + (numeric.get(column) ? " class=\"number\">" : ">"))
          .append(escape(cells.get(column)))
          .append("</" + tag + ">");
    }
    return html.append("</tr>\n").toString();
  }
}
