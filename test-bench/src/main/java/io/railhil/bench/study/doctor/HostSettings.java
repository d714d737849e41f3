package io.railhil.bench.study.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the Linux settings that bear on timing. It says nothing of one that it cannot read. */
public final class HostSettings {
  private static final long DEFAULT_SLACK_NS = 50_000;
  private static final long SLOW_WAKE_US = 100;
  private static final String CPUS = "sys/devices/system/cpu/";

  private final Path root;
  private final int processors;
  private final List<Finding> findings = new ArrayList<>();

  /** A setting as it was read, and what to do about it, if anything. */
  public record Finding(String setting, String value, @Nullable String advice) {}

  private HostSettings(Path root, int processors) {
    this.root = root;
    this.processors = processors;
  }

  /** Returns what the {@code proc} and {@code sys} folders under a root tell. */
  public static List<Finding> inspect(Path root, int processors) {
    HostSettings host = new HostSettings(root, processors);
    host.processors();
    host.quota();
    host.governors();
    host.idleStates();
    host.kernel();
    return List.copyOf(host.findings);
  }

  private void processors() {
    note(
        "Processors",
        Integer.toString(processors),
        processors < 2,
        "Give the bench a second processor: pacing keeps one busy before each step.");
    read("proc/loadavg")
        .map(text -> text.split(" ", 2)[0])
        .filter(load -> load.matches("\\d+\\.\\d+"))
        .ifPresent(
            load ->
                note(
                    "Load over a minute",
                    load,
                    Double.parseDouble(load) > Math.max(0.5, processors - 1),
                    "Stop other work: it leaves the bench no processor of its own."));
  }

  private void quota() {
    read("sys/fs/cgroup/cpu.max")
        .or(() -> read("sys/fs/cgroup/cpu/cpu.cfs_quota_us"))
        .map(text -> text.split(" ", 2)[0])
        .ifPresent(
            quota -> {
              boolean limited = quota.matches("\\d+");
              note(
                  "Processor quota",
                  limited ? quota + " µs a period" : "none",
                  limited,
                  "Limit the container with --cpuset-cpus, not --cpus: a spent quota stops every thread.");
            });
  }

  private void governors() {
    Set<String> governors = new TreeSet<>();
    for (int i = 0; Files.isDirectory(root.resolve(CPUS + "cpu" + i)); i++) {
      read(CPUS + "cpu" + i + "/cpufreq/scaling_governor").ifPresent(governors::add);
    }
    if (!governors.isEmpty()) {
      note(
          "Frequency governor",
          String.join(", ", governors),
          !governors.equals(Set.of("performance")),
          "Keep the clock up: cpupower frequency-set -g performance");
    }
  }

  private void idleStates() {
    long slowestUs = -1;
    String state = CPUS + "cpu0/cpuidle/state";
    for (int i = 0; Files.isDirectory(root.resolve(state + i)); i++) {
      if (number(state + i + "/disable").orElse(0L) == 0) {
        slowestUs = Math.max(slowestUs, number(state + i + "/latency").orElse(-1L));
      }
    }
    if (slowestUs >= 0) {
      note(
          "Slowest wake from idle",
          slowestUs + " µs",
          slowestUs > SLOW_WAKE_US,
          "Forbid deep idle states: cpupower idle-set -D " + SLOW_WAKE_US);
    }
  }

  private void kernel() {
    number("proc/self/timerslack_ns")
        .ifPresent(
            slackNs ->
                note(
                    "Timer slack",
                    slackNs + " ns",
                    slackNs > DEFAULT_SLACK_NS,
                    "Lower it in the shell that starts the bench: echo 50000 > /proc/$$/timerslack_ns"));
    read("sys/devices/system/clocksource/clocksource0/current_clocksource")
        .ifPresent(
            source ->
                note(
                    "Clock source",
                    source,
                    Set.of("hpet", "acpi_pm", "jiffies").contains(source),
                    "This clock is slow or coarse; use tsc if the kernel offers it."));
    read("proc/cpuinfo")
        .filter(text -> text.contains(" hypervisor"))
        .ifPresent(
            text ->
                note(
                    "Virtual machine",
                    "yes",
                    true,
                    "Pin its processors or use a real machine: its host can stall it at any time."));
  }

  private void note(String setting, String value, boolean harmful, String advice) {
    findings.add(new Finding(setting, value, harmful ? advice : null));
  }

  private Optional<Long> number(String file) {
    return read(file).filter(text -> text.matches("\\d{1,18}")).map(Long::valueOf);
  }

  private Optional<String> read(String file) {
    try {
      return Optional.of(Files.readString(root.resolve(file)).strip())
          .filter(text -> !text.isEmpty());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
