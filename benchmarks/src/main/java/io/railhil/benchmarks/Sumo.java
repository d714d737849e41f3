package io.railhil.benchmarks;

import io.railhil.bench.files.input.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * SUMO, the peer: one train under its rail model at a 1 ms step. Each figure is NaN where SUMO, or
 * for TraCI a network namespace, is not to be had.
 */
final class Sumo implements AutoCloseable {
  private static final int STEPS = 1_500_000;
  private static final Pattern DURATION =
      Pattern.compile("Performance:\\s+Duration: ([\\d.]+)(m?s)");
  private static final List<String> FILES =
      List.of("line.nod.xml", "line.edg.xml", "train.rou.xml", "exchanges.py");
  private static final String OPTIONS =
      "-n line.net.xml -r train.rou.xml --step-length 0.001 --no-step-log -X never --xml-validation.net never";

  private final Path folder = Files.createTempDirectory("railhil-sumo");

  Sumo() throws IOException, InterruptedException {
    for (String name : FILES) {
      Files.writeString(folder.resolve(name), TextFiles.resource(Sumo.class, name));
    }
    shell("netconvert -n line.nod.xml -e line.edg.xml -o line.net.xml -X never");
  }

  /** Returns SUMO's own timing of its loop, which leaves out its start-up. */
  double stepsPerS() throws IOException, InterruptedException {
    Matcher duration = DURATION.matcher(shell("sumo " + OPTIONS + " -v --end " + STEPS / 1000));
    if (!duration.find()) {
      return Double.NaN;
    }
    return STEPS
        / Double.parseDouble(duration.group(1))
        * (duration.group(2).equals("ms") ? 1000 : 1);
  }

  /** TraCI listens on every interface, so it runs only where there is none but loopback. */
  double exchangesPerS() throws IOException, InterruptedException {
    String output =
        shell(
            "unshare --map-root-user --net sh -c 'PATH=$PATH:/sbin:/usr/sbin; ip link set lo up && /usr/bin/python3 exchanges.py "
                + OPTIONS
                + "'");
    Matcher rate = Pattern.compile("rate (\\d+)").matcher(output);
    return rate.find() ? Double.parseDouble(rate.group(1)) : Double.NaN;
  }

  private String shell(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      System.err.println(
          "no SUMO figure: " + output.lines().reduce((earlier, last) -> last).orElse(command));
    }
    return output;
  }

  @Override
  public void close() throws IOException {
    for (String name : FILES) {
      Files.delete(folder.resolve(name));
    }
    Files.deleteIfExists(folder.resolve("line.net.xml"));
    Files.delete(folder);
  }
}
