package io.railhil.bcu;

import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.Release;
import io.railhil.proto.v1.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The reference brake control unit. After {@link #configure} it allocates nothing. */
public final class ReferenceBcu implements Controller<BcuSensors, BcuCommand> {
  private @Nullable BiConsumer<BcuSensors, BcuCommand> loop;

  /** Makes a unit that is not yet configured for any vehicle. */
  public ReferenceBcu() {}

  @Override
  public Identity identity() {
    return new Identity("railhil reference BCU", Release.VERSION);
  }

  @Override
  public void configure(Setup setup) {
    loop =
        setup.getVehicle().getBrake().getHydraulicRatio() > 0
            ? new Hydraulics(setup)::step
            : new BrakeLoop(setup)::step;
  }

  @Override
  public void step(BcuSensors sensors, BcuCommand command) {
    Objects.requireNonNull(loop, "configure the BCU first").accept(sensors, command);
  }

  @Override
  public List<String> codeNames() {
    return Arrays.stream(BcuCode.values())
        .map(code -> code.name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .toList();
  }
}
