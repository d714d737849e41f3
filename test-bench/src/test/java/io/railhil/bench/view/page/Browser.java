package io.railhil.bench.view.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium at a laptop's size, which remembers script errors and every request. */
public final class Browser implements AutoCloseable {
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");
  private static final Pattern REQUEST =
      Pattern.compile("\"(?:url|documentURL)\":\"((?:https?|wss?)://[^\"]*)\"");

  public final ChromeDriver driver;

  public Browser() {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(Programs.find("chromium").toFile());
    options.addArguments(
        "--headless",
        "--window-size=1366,900",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    // Given its driver, Selenium does not go looking for one to download.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.find("chromedriver").toFile())
                .build(),
            options);
  }

  public void open(Path file) {
    driver.get(file.toUri().toString());
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public List<WebElement> findAll(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /**
   * Fails if, since it was last called, a script has failed or a request has gone beyond loopback.
   */
  public void assertQuiet() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(
            driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .flatMap(message -> REQUEST.matcher(message).results())
                .map(request -> request.group(1)))
        .allMatch(url -> url.matches("\\w+://127\\.0\\.0\\.1:.*"));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
