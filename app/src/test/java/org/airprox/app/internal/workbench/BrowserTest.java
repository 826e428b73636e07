package org.airprox.app.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** One visit, as a user makes it. Each step builds on the last, and a browser is slow to start. */
class BrowserTest {
  private static final String MARKUP = "<img src=x onerror=console.error(2)>";

  @TempDir Path temporary;
  private Path root;
  private Browser browser;

  @Test
  void configuresRunsAndShowsResultsWithNoNetworkAndNoError() throws IOException {
    root = temporary.resolve("served");
    try (Browser started = new Browser();
        Served served = new Served(root)) {
      browser = started;
      browser.driver.get(served.address());
      editsInForms();
      drawsMovesAndImportsAreas();
      saves();
      runsStopsAndResumes();
      changesTheLevelsAndRestarts();
      showsResultsAndReplays();
      comparesTwoRuns();
      assertThat(browser.errors()).isEmpty();
      assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith(served.address()));
      opensTheReportFromDisk();
    }
  }

  private void editsInForms() {
    browser.find("[data-example]");
    browser.screenshot("open");
    browser.click("[data-file='lanes.json']");
    browser.sees(".findings", "The scenario is valid");
    browser.click("[data-section=traffic]");
    browser.type("[name='traffic.lane.mean_interval']", "-4");
    browser.find("[data-path='traffic.lane.mean_interval'] .mistake");
    browser.screenshot("mistake");
    browser.type("[name='traffic.lane.mean_interval']", "4");
    browser.sees(".findings", "The scenario is valid");
  }

  private void drawsMovesAndImportsAreas() throws IOException {
    browser.click("[data-draw=circle]");
    WebElement map = browser.find("#configure-mode .map");
    new Actions(browser.driver)
        .moveToElement(map, 0, 60)
        .click()
        .moveByOffset(40, 0)
        .click()
        .perform();
    browser.type("dialog input", MARKUP + Keys.ENTER);
    browser.sees("#configure-mode .map", MARKUP);
    new Actions(browser.driver)
        .clickAndHold(browser.find(".handle.move[title=east]"))
        .moveByOffset(-5, -10)
        .moveByOffset(-5, -30)
        .release()
        .perform();

    Path upload =
        Files.writeString(
            temporary.resolve("pads.geojson"),
            """
        {"type": "Feature", "properties": {"name": "%s"}, "geometry": {"type": "Point", "coordinates": [8, 47.005]}}"""
                .formatted(MARKUP));
    browser.find("input[type=file]").sendKeys(upload.toString());
    assertThat(browser.find("dialog select").getDomProperty("value")).as("all features").isEmpty();
    browser.click("dialog option[value=name]");
    browser.screenshot("import");
    browser.click("dialog .primary");
    browser.sees("#configure-mode .map", "pads");
    browser.screenshot("configure");
  }

  private void saves() {
    browser.click("#save");
    browser.sees("#notice", "Saved lanes.json");
    Document saved = Document.read(root.resolve("lanes.json"));
    assertThat(Assembly.of(saved).places().areas()).containsKeys(MARKUP, "pads");
    assertThat(saved.tree().at("/traffic/lane/mean_interval").asString()).isEqualTo("4 min");
    assertThat(saved.tree().at("/areas/east/point/lat").asDouble()).isGreaterThan(47.001);
    assertThat(saved.tree().at("/areas/pads/where/name").asString()).isEqualTo(MARKUP);
    assertThat(root.resolve("lanes.json")).content().contains("// a short frame");
    browser.click("#notice button");
  }

  private int batches(String run) {
    return Json.MAPPER
        .readTree(root.resolve("airprox-results/" + run + "/result.json"))
        .path("batches")
        .asInt();
  }

  /** The time limit keeps the run going until it is stopped, on a machine of any speed. */
  private void runsStopsAndResumes() {
    browser.click("a[href='#run']");
    browser.click("[name=method] [value=mc]");
    browser.type("[name=time-limit]", "10 min");
    browser.click("#start");
    browser.sees(".figures", "So far: The rate of “near”");
    browser.find("#run-mode .hit");
    browser.screenshot("running");
    browser.click("#stop");
    browser.find("[data-state=stopped]");
    int before = batches("lanes-001");
    browser.click("#resume");
    browser.await(
        "more batches",
        () ->
            Integer.parseInt(
                    browser.find("#state").getText().replaceAll(".* (\\d+) batch.*|.+", "0$1"))
                > before);
    browser.click("#stop");
    browser.find("[data-state=stopped]");
    assertThat(batches("lanes-001")).isGreaterThan(before);
  }

  private void changesTheLevelsAndRestarts() {
    browser.click("#resume");
    browser.click("#run-mode [data-add='estimate.levels']");
    browser.click("#run-mode details [data-add='estimate.levels']");
    browser.click("#run-mode [data-add='estimate.levels[0].horizontal']");
    browser.type("#run-mode [name='estimate.levels[0].horizontal']", "200");
    browser.click("[name=method] [value=ips]");
    browser.type("[name=particles]", "200");
    browser.sees("#start", "Restart");
    browser.click("#start");
    browser.find("[data-state=done]");
    browser.sees(".figures", "200 m any");
    browser.screenshot("done");
  }

  private void showsResultsAndReplays() {
    browser.click("#to-results");
    browser.sees("#results-mode h1", Served.NAME);
    browser.sees("#results-mode .answer", "95% interval");
    browser.screenshot("results");
    WebElement hit = browser.find("#results-mode .hit:last-of-type");
    browser.driver.executeScript(
        "arguments[0].scrollIntoView({block: 'center'})", browser.find("#results-mode .map"));
    new Actions(browser.driver).moveToElement(hit).click().perform();
    replays(".picked");
    browser.screenshot("replay");
  }

  private void replays(String figure) {
    WebElement aircraft = browser.find(figure + " .aircraft");
    String atHit = aircraft.getDomAttribute("cx");
    browser.find(figure + " input[type=range]").sendKeys(Keys.ARROW_LEFT);
    assertThat(browser.find(figure + " output").getText()).startsWith("-");
    String earlier = aircraft.getDomAttribute("cx");
    assertThat(earlier).isNotEqualTo(atHit);
    browser.click(figure + " .play");
    browser.await("the aircraft to move", () -> !earlier.equals(aircraft.getDomAttribute("cx")));
  }

  private void comparesTwoRuns() {
    browser.click("#run-b [value$='lanes-001']");
    browser.sees("#results-mode .answer", "The risk ratio of “near” per flight hour is ");
    browser.sees("#results-mode main", "estimate");
    assertThat(browser.all(".side-by-side .map")).hasSize(2);
    assertThat(browser.all("img")).isEmpty();
    browser.screenshot("compare");
  }

  private void opensTheReportFromDisk() {
    String report = root.resolve("airprox-results/lanes-002/report.html").toUri().toString();
    browser.driver.switchTo().newWindow(WindowType.TAB).get(report);
    browser.sees("h1", Served.NAME);
    browser.sees(".map", MARKUP);
    assertThat(browser.all(".chart svg")).isNotEmpty().hasSameSizeAs(browser.all(".chart"));
    assertThat(browser.all(".hit")).isNotEmpty();
    assertThat(browser.all("img")).isEmpty();
    replays(".replay");
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.requests()).containsExactly(report);
  }
}
