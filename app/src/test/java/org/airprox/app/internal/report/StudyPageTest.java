package org.airprox.app.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.report.Plot.Point;
import org.junit.jupiter.api.Test;

class StudyPageTest {
  @Test
  void usersTextStaysTextEverywhere() {
    String text = "\"></script><marquee>";
    Axis axis = Axis.log(text);
    Reading unbounded = new Reading(0, 0, Double.POSITIVE_INFINITY);
    String html =
        new StudyPage(text)
            .answer(text)
            .warning(text)
            .heading(text)
            .paragraph(text)
            .list(List.of(text))
            .table(text, new TextTable(text).row(text))
            .chart(
                new Plot(text, axis, axis).line(text, List.of(new Point(1, 2))).referenceY(text, 1))
            .chart(new Bars(text, axis).bar(text, text, unbounded))
            .chart(new HeatMap(text, text, text, axis).cell(text, text, unbounded))
            .toRepeat(text, Map.of(text, text))
            .html();
    assertThat(html).doesNotContain("<marquee>").contains("&quot;&gt;&lt;/script&gt;");
    assertThat(html).doesNotContain("<script src").contains("&quot;high&quot;:null");
  }

  @Test
  void theAnswerAndItsWarningsComeFirst() {
    assertThat(
            new StudyPage("t").paragraph("The method.").warning("Few hits.").answer("Safe.").html())
        .containsSubsequence("Safe.", "Few hits.", "The method.");
  }
}
