package io.railhil.bridge.fmu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Timeouts;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Identity;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FmuLinkTest {
  private static final FmuPlan NO_LIBRARY =
      new FmuPlan(false, 2, "token", "binaries", "absent", List.of(), Map.of(), List.of());
  private static final Duration PATIENT = Duration.ofSeconds(60);

  private final List<Path> folders = new ArrayList<>();

  private FmuLink<BcuSensors, BcuCommand> link(FmuLink.Unpacker archive) throws LinkException {
    return new FmuLink<>(
        Role.BCU,
        NO_LIBRARY,
        new Identity("model", "1"),
        folder -> {
          folders.add(folder);
          archive.unpack(folder);
        },
        new Timeouts(PATIENT, PATIENT));
  }

  @Test
  void anArchiveThatBreaksOffLeavesNoFile() {
    assertThatThrownBy(
            () ->
                link(
                    folder -> {
                      Files.writeString(folder.resolve("half"), "written");
                      throw new IOException("it is cut short");
                    }))
        .isInstanceOf(LinkException.class)
        .hasMessage("the FMU cannot be unpacked: it is cut short");
    assertThat(folders.get(0)).doesNotExist();
  }

  @Test
  void aLibraryThatCannotBeLoadedIsALinkFailureAndLeavesNoFile() throws LinkException {
    try (FmuLink<BcuSensors, BcuCommand> link = link(folder -> {})) {
      assertThatThrownBy(() -> link.open(Setup.newBuilder().setPeriodUs(10_000).build()))
          .isInstanceOf(LinkException.class)
          .hasMessageContaining("absent");
      assertThatThrownBy(() -> link.send(new BcuSensors(VehicleData.getDefaultInstance())))
          .hasMessage("the FMU's process has been stopped");
    }
    assertThat(folders.get(0)).doesNotExist();
  }
}
