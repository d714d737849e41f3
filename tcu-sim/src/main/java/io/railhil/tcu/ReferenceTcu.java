package io.railhil.tcu;

import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.Release;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.Setup;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reference traction control unit. After {@link #configure} it allocates nothing. */
public final class ReferenceTcu implements Controller<TcuSensors, TcuCommand> {
  private @Nullable TractionLoop loop;

  /** Makes a unit that is not yet configured for any vehicle. */
  public ReferenceTcu() {}

  @Override
  public Identity identity() {
    return new Identity("railhil reference TCU", Release.VERSION);
  }

  @Override
  public void configure(Setup setup) {
    loop = new TractionLoop(setup);
  }

  @Override
  public void step(TcuSensors sensors, TcuCommand command) {
    Objects.requireNonNull(loop, "configure the TCU first").step(sensors, command);
  }

  @Override
  public List<String> codeNames() {
    return Arrays.stream(TcuCode.values())
        .map(code -> code.name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .toList();
  }
}
