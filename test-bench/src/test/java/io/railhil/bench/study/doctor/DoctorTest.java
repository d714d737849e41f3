package io.railhil.bench.study.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.cli.Invocation;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bridge.timing.Distribution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
  private static final String CPU = "sys/devices/system/cpu/cpu";

  @TempDir Path root;

  @Test
  void measuresEveryPeriodForTheTimeGiven() {
    Invocation doctor = Invocation.railhil("doctor", "--seconds=0.1");

    assertThat(doctor.code()).isZero();
    assertThat(doctor.out())
        .containsPattern("\n  0\\.1 +1000 .*(yes|no)\n")
        .containsPattern("\n  10 +10 .*(yes|no)\n")
        .contains("This host ", "Processors");
    assertThat(Invocation.railhil("doctor", "--seconds=NaN").code()).isEqualTo(2);
  }

  @Test
  void recommendsOnlyPeriodsFromWhichAllLongerOnesHeld() {
    assertThat(report(trial(100, 0, 10), trial(500, 11, 900), trial(1000, 10, 50_000)))
        .contains("every step_ms from 1 up");
    assertThat(report(trial(100, 0, 10), trial(1000, 1, 50_001))).contains("did not hold");
  }

  @Test
  void saysNothingOfWhatItCannotRead() throws IOException {
    write("proc/loadavg", "unreadable");

    assertThat(HostSettings.inspect(root, 4))
        .containsExactly(new HostSettings.Finding("Processors", "4", null));
  }

  @Test
  void advisesOnEachHarmfulSetting() throws IOException {
    host("3.50 1 1", "50000 100000", "powersave", "0", "5000000", "hpet", "fpu hypervisor");

    assertThat(HostSettings.inspect(root, 1))
        .hasSize(8)
        .allMatch(finding -> finding.advice() != null);
  }

  @Test
  void leavesATunedHostAlone() throws IOException {
    host("0.10 1 1", "max 100000", "performance", "1", "50000", "tsc", "fpu");

    assertThat(HostSettings.inspect(root, 4))
        .hasSize(7)
        .allMatch(finding -> finding.advice() == null);
  }

  private void host(String... texts) throws IOException {
    List<String> files =
        List.of(
            "proc/loadavg",
            "sys/fs/cgroup/cpu.max",
            CPU + "1/cpufreq/scaling_governor",
            CPU + "0/cpuidle/state1/disable",
            "proc/self/timerslack_ns",
            "sys/devices/system/clocksource/clocksource0/current_clocksource",
            "proc/cpuinfo");
    for (int i = 0; i < texts.length; i++) {
      write(files.get(i), texts[i]);
    }
    write(CPU + "0/cpufreq/scaling_governor", "performance");
    write(CPU + "0/cpuidle/state0/latency", "2");
    write(CPU + "0/cpuidle/state1/latency", "890");
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text + "\n");
  }

  private static PacingTrial trial(int periodUs, long lateOfAThousand, double worstUs) {
    return new PacingTrial(
        periodUs, lateOfAThousand, new Distribution(1000, 0, 0, 0, worstUs, List.of()));
  }

  private static String report(PacingTrial... trials) {
    return Diagnosis.of(List.of(trials), List.of(), Budget.DEFAULT);
  }
}
