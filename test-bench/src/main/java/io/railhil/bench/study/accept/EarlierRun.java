package io.railhil.bench.study.accept;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.run.check.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What an earlier acceptance.json says of its drives.
 *
 * @param failed the stems of those that did not pass
 */
public record EarlierRun(String vehicle, long seed, Set<String> failed) {
  /**
   * Reads the file in a folder, up to its requirements. It refuses a run in which nothing failed.
   */
  public static EarlierRun in(Path folder) {
    Path file = folder.resolve(MatrixJson.FILE);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "--failed", "it needs an earlier run's " + Suggestions.printable(file.toString()));
    }
    Map<String, String> head = new HashMap<>();
    Set<String> failed = new HashSet<>();
    long seed = 1;
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      String drive = "";
      while (json.nextValue() != null && !"requirements".equals(json.currentName())) {
        String path = json.getParsingContext().pathAsPointer().toString().replaceAll("\\d+", "N");
        switch (path) {
          case "/format", "/vehicle" -> head.put(path, json.getText());
          case "/seed" -> seed = json.getLongValue();
          case "/scenarios/N/id" -> drive = json.getText();
          case "/scenarios/N/verdict" ->
              failed.addAll(json.getText().equals(Verdict.PASS.id()) ? Set.of() : Set.of(drive));
          default -> {}
        }
      }
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          "it cannot be read: " + Suggestions.printable(String.valueOf(e.getMessage())));
    }
    if (!MatrixJson.FORMAT.equals(head.get("/format"))) {
      throw new InputException(file.toString(), "its format is not " + MatrixJson.FORMAT);
    }
    if (failed.isEmpty()) {
      throw new InputException(
          "--failed", "every drive of the last run passed; run the whole suite");
    }
    return new EarlierRun(head.getOrDefault("/vehicle", ""), seed, failed);
  }
}
