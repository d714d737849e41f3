package io.railhil.bench.cli;

import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.study.doctor.Diagnosis;
import io.railhil.bench.study.doctor.HostSettings;
import io.railhil.bench.study.doctor.PacingTrial;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railhil doctor}. */
@Command(name = "doctor", description = "Measures which real-time steps this host can hold.")
final class DoctorCommand implements Callable<Integer> {
  private static final List<Integer> PERIODS_US = List.of(100, 250, 500, 1000, 2000, 5000, 10_000);
  private static final double WARM_UP_S = 0.3;

  @Spec CommandSpec spec;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to try each period (default: 3).")
  double durationS = 3;

  @Override
  public Integer call() {
    OptionValues.within("--seconds", durationS, 0.1, 3600);
    // Read first, so that the load is not the doctor's own.
    List<HostSettings.Finding> findings =
        HostSettings.inspect(Path.of("/"), Runtime.getRuntime().availableProcessors());
    PrintWriter err = spec.commandLine().getErr();
    err.println(
        "trying " + PERIODS_US.size() + " periods for " + Numbers.plain(durationS) + " s each");
    List<PacingTrial> trials = new ArrayList<>();
    try {
      PacingTrial.measure(PERIODS_US.get(0), WARM_UP_S);
      for (int periodUs : PERIODS_US) {
        trials.add(PacingTrial.measure(periodUs, durationS));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      err.println("interrupted");
      return ExitCode.INCONCLUSIVE;
    }
    spec.commandLine().getOut().print(Diagnosis.of(trials, findings, Budget.DEFAULT));
    return ExitCode.PASSED;
  }
}
