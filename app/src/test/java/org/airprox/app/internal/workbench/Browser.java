package org.airprox.app.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.airprox.scenario.internal.result.Json;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Platform;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The system's Chromium, headless. Both programs are named, so Selenium Manager never runs. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  final ChromeDriver driver;

  Browser() {
    File chromium = onPath("chromium", "chromium-browser", "google-chrome");
    File chromedriver = onPath("chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--no-proxy-server",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1366, "height", 720, "deviceScaleFactor", 1, "mobile", false));
  }

  private static File onPath(String... names) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of(names)
                        .flatMap(
                            name ->
                                Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
            .filter(file -> file.isFile() && file.canExecute())
            .findFirst();
    String message = "The browser tests need " + names[0] + " on the PATH.";
    assertThat(found.isPresent() || !"true".equals(System.getenv("CI"))).as(message).isTrue();
    if (found.isEmpty()) {
      System.err.println(message + " They are skipped.");
    }
    assumeTrue(found.isPresent(), message);
    return found.orElseThrow();
  }

  /** Waits for a condition. An element may be missing or replaced meanwhile. */
  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    WebDriverException last = null;
    while (System.nanoTime() < deadline) {
      try {
        if (condition.getAsBoolean()) {
          return;
        }
      } catch (WebDriverException e) {
        last = e;
      }
      LockSupport.parkNanos(100_000_000);
    }
    screenshot("failure");
    throw new AssertionError("Waited in vain for " + what + ". Console: " + errors(), last);
  }

  WebElement find(String css) {
    await(css, () -> !all(css).isEmpty());
    return all(css).get(0);
  }

  List<WebElement> all(String css) {
    return driver.findElements(By.cssSelector(css));
  }

  void click(String css) {
    await(
        "a click on " + css,
        () -> {
          WebElement element = driver.findElement(By.cssSelector(css));
          if (!element.isEnabled()) {
            return false;
          }
          element.click();
          return true;
        });
  }

  void type(String css, String text) {
    find(css)
        .sendKeys(
            Keys.chord(Platform.getCurrent().is(Platform.MAC) ? Keys.COMMAND : Keys.CONTROL, "a"),
            text);
  }

  void sees(String css, String text) {
    await(
        "\"" + text + "\" in " + css,
        () -> driver.findElement(By.cssSelector(css)).getText().contains(text));
  }

  /** What the console has shown as an error since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses that pages have asked for since the last call. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(entry -> Json.MAPPER.readTree(entry.getMessage()).path("message"))
        .filter(message -> message.path("method").asString().equals("Network.requestWillBeSent"))
        .map(message -> message.at("/params/request/url").asString())
        .filter(url -> !url.startsWith("data:") && !url.startsWith("chrome:"))
        .toList();
  }

  /** Leaves a picture under target/screenshots, for people to look at. */
  void screenshot(String name) {
    try {
      Files.write(
          Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
          driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
