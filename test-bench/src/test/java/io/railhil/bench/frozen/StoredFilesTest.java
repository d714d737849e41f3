package io.railhil.bench.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredFilesTest {
  /** A suite's scenarios are not promised. These are the only ones that it has given up. */
  private static final Pattern REPLACED_BY_WALKS =
      Pattern.compile(
          "/scenarios\\[]/id ((against-traction|among-brakes|faults-[a-z-]+|pair|safe-state)-\\d+"
              + "|changing-rail|duty|pipe-rupture|reverser-thrown|standing|sli(p|de)-sanded"
              + "|slide-(back-up|electric-backward|electric-forward))");

  @TempDir Path dir;

  @ParameterizedTest
  @MethodSource("io.railhil.bench.frozen.Releases#all")
  @LongProof
  void oldCommandsOnOldInputsStillWriteEveryKeyAndColumn(Path release) throws IOException {
    for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
      if (!line.startsWith("#")) {
        run(release, line.split(" "));
      }
    }
    Path stored = release.resolve("outputs");
    for (Path file : files(stored, "")) {
      Path today = dir.resolve(stored.relativize(file));
      assertThat(today).exists();
      Set<String> lost = new TreeSet<>(Shape.of(file));
      lost.removeAll(Shape.of(today));
      lost.removeIf(REPLACED_BY_WALKS.asMatchPredicate());
      assertThat(lost).as("gone from %s", file).isEmpty();
    }
  }

  private void run(Path release, String[] words) throws IOException {
    Invocation run =
        Invocation.railhil(
            Stream.of(words)
                .skip(2)
                .map(word -> word.replace("IN/", release + "/inputs/").replace("OUT/", dir + "/"))
                .toArray());
    assertThat(run.code()).as("%s: %s", List.of(words), run).isEqualTo(Integer.parseInt(words[0]));
    if (!words[1].equals("-")) {
      Files.writeString(dir.resolve(words[1]), run.out());
    }
  }

  /** The controllers may have been corrected since, so their answers may differ. */
  @ParameterizedTest
  @MethodSource("io.railhil.bench.frozen.Releases#all")
  void anOldRunReplaysToItsEndAndCompares(Path release) {
    Path run = release.resolve("outputs/run/scenario");
    Invocation replay = Invocation.railhil("replay", run);
    assertThat(replay.code()).as("%s", replay).isIn(0, 1);
    Invocation compare = Invocation.railhil("compare", run, run, "--tolerance=0");
    assertThat(compare.code()).as("%s", compare).isZero();
  }

  @ParameterizedTest
  @MethodSource("io.railhil.bench.frozen.Releases#all")
  void oldShardsMergeWithEveryRowAndTheirFailuresStillFail(Path release) throws IOException {
    Path stored = release.resolve("outputs");
    Invocation merge =
        Invocation.railhil(
            "sweep", "--merge", stored.resolve("shard-1"), stored.resolve("shard-2"), "--out", dir);
    assertThat(merge.code()).as("%s", merge).isEqualTo(1);
    for (Path rows : files(stored, "runs.csv")) {
      assertThat(Files.readAllLines(dir.resolve("runs.csv"))).containsAll(Files.readAllLines(rows));
    }
    for (Path failure : files(stored, ".yaml")) {
      Invocation again =
          Invocation.railhil("run", failure, "--no-trace", "--out", dir.resolve("again"));
      assertThat(again.code()).as("%s", again).isEqualTo(1);
    }
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> found =
          all.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
              .toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }
}
