package io.railhil.bench.view.result;

import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.recording.Recording;
import io.railhil.bench.run.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The results of one command: a folder for each scenario, by its place in the list, and JUnit's.
 */
public final class OutputFolder {
  private static final String JUNIT = "junit.xml";

  /** The page that covers a command's runs, and each run's own. */
  public static final String INDEX = "index.html";

  public static final String REPORT = "report.html";

  private static final String RESULT = "result.json";
  private static final String TRACE = "trace.csv";
  private static final String RECORDING = "recording.mcap";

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
    Set<String> taken = new HashSet<>(Set.of(JUNIT, INDEX));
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
   * leaves no old pass behind. If that fails, {@link #abandon} comes next.
   */
  public void begin() throws IOException {
    List<RunResult> pending = unfinished();
    // Deleting comes first, because it works on a full disk too.
    delete(root.resolve(JUNIT));
    delete(root.resolve(INDEX));
    for (int i = 0; i < pending.size(); i++) {
      for (String name : RUN_FILES) {
        delete(folder(i).resolve(name));
      }
    }
    VerdictFiles.reserve(root.resolve(JUNIT), JunitXml.of(names, pending));
    for (int i = 0; i < pending.size(); i++) {
      VerdictFiles.reserve(folder(i).resolve(RESULT), ResultJson.of(pending.get(i)));
    }
  }

  /** Returns the results that stand until the scenarios have run. */
  public List<RunResult> unfinished() {
    return notRun(Ending.NOT_RUN, "the run has not finished");
  }

  /**
   * Gives every scenario a failure to write as its result, in each file that can still be written.
   * Further failures are added to the cause as suppressed.
   */
  public List<RunResult> abandon(IOException cause) {
    List<RunResult> failed = notRun(Ending.WRITE_FAILURE, String.valueOf(cause.getMessage()));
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
    return failed;
  }

  private List<RunResult> notRun(Ending ending, String why) {
    return scenarios.stream().map(each -> RunResult.notRun(each, ending, why)).toList();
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
      run.recordTo(
          new Recording(folder(index).resolve(RECORDING), scenario, keeping == Keeping.COMPRESSED));
    }
    Plots plots =
        new Plots(
            run,
            scenario,
            traced || scenario.checkPeriod() > 1 ? scenario.checkPeriod() : Plots.UNTRACED_STEPS);
    return store(index, execution.apply(run.observe(plots)), plots);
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
        delete(folder(index).resolve(REPORT));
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
    VerdictFiles.settle(root.resolve(JUNIT), JunitXml.of(names, results));
  }

  /** Writes a run's report.html, with its plots if it got to run. */
  private void writeReport(int index, RunResult result, @Nullable Plots plots) throws IOException {
    OutputFiles.replace(folder(index).resolve(REPORT), ReportPage.of(result, plots));
  }

  private static void delete(Path file) throws IOException {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw TextFiles.unwritable(file, e);
    }
  }
}
