package io.railhil.bench.view.result;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.recording.Recording;
import io.railhil.bench.run.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The results of one command: a folder for each scenario, by its place in the list, and JUnit's.
 */
public final class OutputFolder {
  public static final String JUNIT = "junit.xml";

  /** The verdict of an acceptance, which must not outlast the page and the JUnit file beside it. */
  public static final String ACCEPTANCE = "acceptance.json";

  /** The page that covers a command's runs, and each run's own. */
  public static final String INDEX = "index.html";

  public static final String REPORT = "report.html";

  public static final String RESULT = "result.json";
  static final String TRACE = "trace.csv";
  static final String RECORDING = "recording.mcap";

  /** Every file that a run may write in its folder. */
  public static final List<String> RUN_FILES =
      List.of(RESULT, REPORT, TRACE, RECORDING, "tcu.candump.log", "bcu.candump.log");

  private final Path root;
  private final List<Scenario> scenarios;
  private final List<String> names = new ArrayList<>();

  /** Names each folder after its file's stem. A repeated stem gets -2, -3 and so on. */
  public OutputFolder(Path root, List<Scenario> scenarios) {
    this.root = root;
    this.scenarios = List.copyOf(scenarios);
    List<String> stems = scenarios.stream().map(OutputFolder::stem).toList();
    Set<String> reserved = new HashSet<>(stems.stream().map(OutputFolder::folded).toList());
    Set<String> taken = new HashSet<>(Set.of(JUNIT, INDEX, ACCEPTANCE));
    for (String stem : stems) {
      String name = stem;
      if (!taken.add(folded(stem))) {
        int copy = 2;
        do {
          name = stem + "-" + copy++;
        } while (!reserved.add(folded(name)));
      }
      names.add(name);
    }
  }

  private static String stem(Scenario scenario) {
    String file = String.valueOf(Path.of(scenario.source()).getFileName());
    String stem = file.replaceFirst("\\.[^.]*$", "");
    return stem.matches("[. ]*") ? "scenario" : stem;
  }

  /** Some file systems do not tell letter cases apart. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /**
   * Replaces these scenarios' earlier results with "not finished", so that a process that is killed
   * leaves no old pass behind. If that fails, each file that can still be written says so.
   */
  public void begin() throws IOException {
    try {
      reserveAll();
    } catch (IOException cause) {
      abandon(cause);
      throw cause;
    }
  }

  private void reserveAll() throws IOException {
    List<RunResult> pending = scenarios.stream().map(OutputFolder::unfinished).toList();
    // Deleting comes first, because it works on a full disk too.
    withdraw(root);
    for (int i = 0; i < pending.size(); i++) {
      clear(folder(i));
    }
    VerdictFiles.reserve(root.resolve(JUNIT), junit(pending));
    for (int i = 0; i < pending.size(); i++) {
      reserve(i);
    }
  }

  /** Deletes the files that give an earlier command's verdict on all of its runs. */
  public static void withdraw(Path root) throws IOException {
    for (String name : List.of(ACCEPTANCE, JUNIT, INDEX)) {
      OutputFiles.delete(root.resolve(name));
    }
  }

  /** Deletes a run's files from its folder. */
  public static void clear(Path folder) throws IOException {
    for (String name : RUN_FILES) {
      OutputFiles.delete(folder.resolve(name));
    }
  }

  /** Writes the result that stands until a scenario has run, with room for the real one. */
  public void reserve(int index) throws IOException {
    VerdictFiles.reserve(
        folder(index).resolve(RESULT), ResultJson.of(unfinished(scenarios.get(index))));
  }

  /** Returns the result that stands until a scenario has run. */
  public static RunResult unfinished(Scenario scenario) {
    return RunResult.notRun(scenario, Ending.NOT_RUN, "the run has not finished");
  }

  /**
   * Gives every scenario a failure to write as its result, in each file that can still be written.
   * Further failures are added to the cause as suppressed.
   */
  private void abandon(IOException cause) {
    List<RunResult> failed =
        scenarios.stream()
            .map(
                each ->
                    RunResult.notRun(
                        each, Ending.WRITE_FAILURE, String.valueOf(cause.getMessage())))
            .toList();
    try {
      writeJunit(failed);
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
    for (int i = 0; i < failed.size(); i++) {
      try {
        write(i, failed.get(i));
      } catch (IOException e) {
        cause.addSuppressed(e);
      }
    }
  }

  public Path folder(int index) {
    return root.resolve(names.get(index));
  }

  /**
   * Carries out a run, and writes its files: trace and recording as it goes, then the report, and
   * last the result. Returns the result as it stands after writing it.
   */
  public RunResult record(int index, Run run, Keeping keeping, Function<Run, RunResult> execution) {
    Scenario scenario = scenarios.get(index);
    run.logsIn(folder(index));
    boolean traced = keeping != Keeping.NOTHING;
    if (traced) {
      run.recordTo(new TraceWriter(folder(index).resolve(TRACE)));
    }
    if (keeping.records()) {
      run.recordTo(
          new Recording(folder(index).resolve(RECORDING), scenario, keeping != Keeping.PLAIN));
    }
    Plots plots =
        new Plots(
            run,
            scenario,
            traced || scenario.checkPeriod() > 1 ? scenario.checkPeriod() : Plots.UNTRACED_STEPS);
    RunResult result = execution.apply(run.observe(plots));
    Optional<String> spent = keeping.spentByAPass();
    if (spent.isPresent() && result.verdict() == Verdict.PASS) {
      try {
        OutputFiles.delete(folder(index).resolve(spent.get()));
      } catch (IOException e) {
        result = spoiled(result, e);
      }
    }
    return store(index, result, plots);
  }

  /** Writes the files that cover all the runs, from one result for each scenario. */
  public void conclude(List<RunResult> results) throws IOException {
    writeJunit(results);
    OutputFiles.replace(root.resolve(INDEX), IndexPage.of(names, results));
  }

  /** Writes a run's report and result. Returns the result, spoiled if either could not be. */
  public RunResult store(int index, RunResult result, @Nullable Plots plots) {
    try {
      writeReport(index, result, plots);
      write(index, result);
      return result;
    } catch (IOException e) {
      RunResult spoiled = spoiled(result, e);
      try {
        OutputFiles.delete(folder(index).resolve(REPORT));
        write(index, spoiled);
        return spoiled;
      } catch (IOException again) {
        return spoiled(spoiled, again);
      }
    }
  }

  private static RunResult spoiled(RunResult result, IOException cause) {
    return result.spoiled(Ending.WRITE_FAILURE, String.valueOf(cause.getMessage()));
  }

  private void write(int index, RunResult result) throws IOException {
    VerdictFiles.settle(folder(index).resolve(RESULT), ResultJson.of(result));
  }

  /** Writes junit.xml from one result for each scenario. */
  private void writeJunit(List<RunResult> results) throws IOException {
    VerdictFiles.settle(root.resolve(JUNIT), junit(results));
  }

  private String junit(List<RunResult> results) {
    return JunitXml.of(
        IntStream.range(0, results.size())
            .mapToObj(i -> JunitXml.group(names.get(i), results.get(i)))
            .toList());
  }

  /** Writes a run's report.html, with its plots if it got to run. */
  private void writeReport(int index, RunResult result, @Nullable Plots plots) throws IOException {
    OutputFiles.replace(folder(index).resolve(REPORT), ReportPage.of(result, plots));
  }
}
