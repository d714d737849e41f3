package io.railhil.bench.study.accept;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.text.Digests;
import io.railhil.bench.files.text.JsonText;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.view.result.OutputFiles;
import io.railhil.proto.Identity;
import io.railhil.proto.Release;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The file from which an acceptance is resumed. Its first line says what is being run, and a line
 * is added for each attempt and each resumption. A line is on the disk before the next run begins.
 */
public final class Journal {
  private static final String FILE = "acceptance-journal.jsonl";
  private static final String FORMAT = "railhil-journal/1";
  private static final String OPTION = "--resume";
  private static final long MOST_BYTES = 64L << 20;

  private final Path file;
  private final Node heading;
  private final List<Node> entries = new ArrayList<>();

  /** The length of the lines that are whole. A crash may have torn the one after them. */
  private final int wholeBytes;

  /** Reads the journal in a folder. */
  public Journal(Path folder) {
    file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          OPTION,
          "there is no acceptance to go on with in " + Suggestions.printable(folder.toString()));
    }
    byte[] bytes = bytes();
    int end = 0;
    // A power cut may leave zeros where a line was to be.
    for (int i = 0; i < bytes.length && bytes[i] != 0; i++) {
      if (bytes[i] == '\n') {
        entries.add(
            line(entries.size() + 1, new String(bytes, end, i - end, StandardCharsets.UTF_8)));
        end = i + 1;
      }
    }
    if (entries.isEmpty()) {
      throw new InputException(
          file.toString(), 1, "it has no whole line; run the acceptance afresh");
    }
    wholeBytes = end;
    heading = entries.remove(0).requireFormat(FORMAT);
  }

  private byte[] bytes() {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException(
            file.toString(), "it is larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          "it cannot be read: " + Suggestions.printable(String.valueOf(e.getMessage())));
    }
  }

  /** The empty lines in front give errors their line's number. */
  private Node line(int number, String text) {
    return Yaml.parse(file.toString(), "\n".repeat(number - 1) + text);
  }

  public long seed() {
    return heading.get("seed").whole(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Narrows a scope as {@code --failed} did when the acceptance began. */
  public Scope again(Scope scope) {
    return scope.again(
        heading.get("failed").list().stream().map(Node::text).collect(Collectors.toSet()),
        AttemptJson.requirements(heading.get("broken")));
  }

  /** Refuses to go on with anything but the same acceptance. */
  void requireSame(Suite suite, Terms terms, double exploreS) {
    conditions(suite, terms, exploreS)
        .forEach(
            (what, now) -> {
              String then = heading.get("conditions").get(what).exactText();
              if (!then.equals(now)) {
                String difference =
                    what.equals("scenarios")
                        ? "the vehicle's data have changed, or its file has moved"
                        : "the acceptance began with %s \"%s\", and now has \"%s\""
                            .formatted(what, then, now);
                throw new InputException(
                    OPTION,
                    Suggestions.printable(difference)
                        + "; give the same command as then, with --resume added");
              }
            });
  }

  /** Refuses another controller, or another version, than the acceptance began with. */
  static void requireSameController(String role, Identity then, Identity now) {
    if (!then.equals(now)) {
      throw new InputException(
          OPTION,
          Suggestions.printable(
                  "the acceptance began with the %s \"%s\", and now has \"%s\""
                      .formatted(role, Matrix.name(then), Matrix.name(now)))
              + "; one acceptance judges one version, so run it afresh");
    }
  }

  private static Map<String, String> conditions(Suite suite, Terms terms, double exploreS) {
    Map<String, String> conditions = new LinkedHashMap<>();
    conditions.put("release", Release.VERSION);
    conditions.put("vehicle", suite.sizing.vehicle.name());
    conditions.put("seed", Long.toString(suite.seed));
    conditions.put("scope", suite.scope.partial() ? suite.scope.words() : "the whole suite");
    conditions.put(
        "limits",
        suite.departures().isEmpty() ? "the defaults" : String.join(" ", suite.departures()));
    Terms.ROLES.forEach(role -> conditions.put(role, terms.seat(role)));
    conditions.put("timing", Terms.timing(terms.budget()));
    conditions.put("strict", Boolean.toString(terms.strict()));
    conditions.put(
        "scenarios",
        Digests.sha256(
            suite.scenarios().stream().map(Scenario::inputsHash).collect(Collectors.joining())));
    conditions.put("--explore", Numbers.significant(exploreS / 3600, 9));
    return conditions;
  }

  private Stream<Node> entriesOf(Scenario scenario) {
    return entries.stream()
        .filter(
            entry ->
                entry.has("scenario") && entry.get("scenario").text().equals(Suite.stem(scenario)));
  }

  /** Returns the stems of the scenarios that have an attempt. */
  Set<String> stems() {
    return entries.stream()
        .flatMap(entry -> entry.find("scenario").stream())
        .map(Node::text)
        .collect(Collectors.toSet());
  }

  Attempts attempts(Scenario scenario) {
    Attempts attempts = new Attempts(scenario);
    entriesOf(scenario).forEach(entry -> attempts.add(AttemptJson.read(entry, scenario)));
    return attempts;
  }

  /** Returns the fingerprint of the files that a scenario's last attempt left, or nothing. */
  String fingerprint(Scenario scenario) {
    return entriesOf(scenario)
        .reduce((earlier, later) -> later)
        .map(last -> last.get("files").text())
        .orElse("");
  }

  /** Returns how often the acceptance has been resumed so far. */
  int resumptions() {
    return (int) entries.stream().filter(entry -> entry.has("resumed")).count();
  }

  /** Replaces a folder's journal with that of an acceptance that has yet to run. */
  static void begin(Path folder, Suite suite, Terms terms, double exploreS) throws IOException {
    OutputFiles.replace(
        folder.resolve(FILE),
        asLine(
            json -> {
              json.writeStringField("format", FORMAT);
              json.writeNumberField("seed", suite.seed);
              JsonText.texts("failed", suite.scope.scenarios().stream().sorted().toList(), json);
              AttemptJson.requirements("broken", suite.scope.broken(), json);
              json.writeObjectFieldStart("conditions");
              for (Map.Entry<String, String> each : conditions(suite, terms, exploreS).entrySet()) {
                json.writeStringField(each.getKey(), each.getValue());
              }
              json.writeEndObject();
            }));
    OutputFiles.sync(folder.resolve(FILE));
  }

  /** Deletes a folder's journal. */
  static void delete(Path folder) throws IOException {
    OutputFiles.delete(folder.resolve(FILE));
  }

  /** Cuts off a torn line, and notes that the acceptance goes on. */
  void resume() throws IOException {
    write(file, wholeBytes, json -> json.writeBooleanField("resumed", true));
  }

  /** Adds an attempt, with the fingerprint of its files. */
  static synchronized void add(Path folder, Attempt attempt, String fingerprint)
      throws IOException {
    Path file = folder.resolve(FILE);
    write(
        file,
        file.toFile().length(),
        json -> {
          json.writeStringField("scenario", Suite.stem(attempt.run().scenario()));
          json.writeStringField("files", fingerprint);
          AttemptJson.write(attempt, json);
        });
  }

  private static void write(Path file, long at, JsonText.Content fields) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.setLength(at);
      out.seek(at);
      try {
        out.write(asLine(fields).getBytes(StandardCharsets.UTF_8));
      } catch (IOException noRoom) {
        out.setLength(at);
        throw noRoom;
      }
      out.getFD().sync();
    } catch (IOException e) {
      throw TextFiles.unwritable(file, e);
    }
  }

  private static String asLine(JsonText.Content fields) {
    return JsonText.compact(
            json -> {
              // Some characters that JSON allows are not allowed in YAML, as which it is read.
              json.setHighestNonEscapedChar('~');
              json.writeStartObject();
              fields.write(json);
              json.writeEndObject();
            })
        + "\n";
  }
}
