package org.simaudit.cli.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Headless Chromium, driven by W3C WebDriver on loopback. Without it, the test is skipped. */
public final class Browser implements AutoCloseable {
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Pattern PORT = Pattern.compile("successfully on port (\\d+)\\.");
  // The last ones keep it off the network.
  private static final String FLAGS =
      "--headless --disable-gpu --disable-dev-shm-usage --window-size=1280,1000 --no-first-run --disable-quic --disable-background-networking --disable-component-update --disable-sync";

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Path folder;
  private final Process driver;
  private String address = "";

  private Browser(Path folder, Process driver) {
    this.folder = folder;
    this.driver = driver;
  }

  /** Starts a browser that keeps its profile and its downloads in this folder. */
  public static Browser in(Path folder) throws Exception {
    Optional<Path> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
    Optional<Path> driver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && driver.isPresent(), "chromium and chromedriver are not on PATH");
    Path log = Files.createDirectories(folder).resolve("driver.log");
    Browser browser =
        new Browser(
            folder,
            new ProcessBuilder(driver.get().toString(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
    try {
      browser.connect(chromium.get(), log);
      return browser;
    } catch (Exception e) {
      browser.stop();
      throw e;
    }
  }

  public void open(Path page) throws Exception {
    post("/url", "{\"url\":" + quote(page.toUri()) + "}", "value");
  }

  /** Clicks the first element that a CSS selector finds, scrolled clear of any sticky bar. */
  public void click(String selector) throws Exception {
    evaluate("document.querySelector(" + quote(selector) + ").scrollIntoView({block: 'center'})");
    String element =
        post("/element", "{\"using\":\"css selector\",\"value\":" + quote(selector) + "}", ELEMENT);
    post("/element/" + element + "/click", "{}", "value");
  }

  /** Presses keys, wherever the focus is. */
  public void type(String keys) throws Exception {
    String presses =
        keys.chars()
            .mapToObj(
                key ->
                    "{\"type\":\"keyDown\",\"value\":%1$s},{\"type\":\"keyUp\",\"value\":%1$s}"
                        .formatted(quote((char) key)))
            .collect(Collectors.joining(","));
    post(
        "/actions",
        "{\"actions\":[{\"type\":\"key\",\"id\":\"keys\",\"actions\":[" + presses + "]}]}",
        "value");
  }

  /** The value of a JavaScript expression, as text. */
  public String evaluate(String expression) throws Exception {
    return post(
        "/execute/sync",
        "{\"args\":[],\"script\":" + quote("return String(" + expression + ")") + "}",
        "value");
  }

  /** Sends a command of DevTools' Emulation domain, with its parameters in JSON. */
  public void emulate(String command, String parameters) throws Exception {
    post(
        "/goog/cdp/execute",
        "{\"cmd\":" + quote("Emulation." + command) + ",\"params\":" + parameters + "}",
        "value");
  }

  /** Waits for a download. */
  public Path download(String name) throws Exception {
    Path file = folder.resolve(name);
    return await(
        name,
        () -> Files.exists(file) && Files.size(file) > 0 ? Optional.of(file) : Optional.empty());
  }

  @Override
  public void close() throws IOException {
    try {
      http.send(
          HttpRequest.newBuilder(URI.create(address)).timeout(PATIENCE).DELETE().build(),
          HttpResponse.BodyHandlers.discarding());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stop();
    }
  }

  private void stop() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly().onExit().join();
  }

  private void connect(Path chromium, Path log) throws Exception {
    address =
        "http://127.0.0.1:"
            + await(
                    "the driver's port",
                    () -> PORT.matcher(Files.readString(log)).results().findFirst())
                .group(1)
            + "/session";
    List<String> flags = new ArrayList<>(List.of(FLAGS.split(" ")));
    flags.add("--user-data-dir=" + folder.resolve("profile"));
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium does not start as root with its sandbox.
      flags.add("--no-sandbox");
    }
    String options =
        """
        {"capabilities": {"alwaysMatch": {"goog:chromeOptions":
          {"binary": %s, "args": %s, "prefs": {"download.default_directory": %s}}}}}
        """
            .formatted(quote(chromium), flags.stream().map(Browser::quote).toList(), quote(folder));
    String session = post("", options, "sessionId");
    address += "/" + session;
  }

  private String post(String path, String body, String field) throws Exception {
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(URI.create(address + path))
                .timeout(PATIENCE)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    try (JsonParser json = new JsonFactory().createParser(response.body())) {
      while (response.statusCode() == 200 && json.nextToken() != null) {
        if (json.currentToken() != JsonToken.FIELD_NAME && field.equals(json.currentName())) {
          return json.getText();
        }
      }
    }
    throw new IOException("The browser refused " + path + ": " + response.body());
  }

  private static <T> T await(String what, Callable<Optional<T>> look) throws Exception {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < end) {
      Optional<T> found = look.call();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(50);
    }
    throw new IOException("Waited in vain for " + what);
  }

  private static String quote(Object text) {
    return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text.toString())) + "\"";
  }

  private static Optional<Path> onPath(String name) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
