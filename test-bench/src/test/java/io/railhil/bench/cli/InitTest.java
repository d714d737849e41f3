package io.railhil.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.vehicle.VehicleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("io.railhil.bench.files.vehicle.VehicleFiles#builtInNames")
  void whatItWritesPassesAsWritten(String vehicle) {
    Path own = folder.resolve("new");
    assertThat(Invocation.railhil("init", own, "--vehicle", vehicle).code()).isZero();
    assertThat(own.resolve("vehicle.yaml")).hasContent(VehicleFiles.builtInText(vehicle));
    Invocation run = Invocation.railhil("run", own, "--no-trace", "--out", folder.resolve("out"));
    assertThat(run.code()).as(run.out() + run.err()).isZero();
  }

  @Test
  void writesNothingIfEitherFileExists() throws IOException {
    Path mine = Files.writeString(folder.resolve("scenario.yaml"), "mine");
    Invocation init = Invocation.railhil("init", folder);
    assertThat(init.code()).isEqualTo(2);
    assertThat(init.err()).contains("scenario.yaml", "already exists");
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("vehicle.yaml")).doesNotExist();
  }
}
