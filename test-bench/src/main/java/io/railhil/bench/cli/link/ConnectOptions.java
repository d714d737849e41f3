package io.railhil.bench.cli.link;

import io.railhil.bench.run.link.Address;
import io.railhil.bench.run.link.ServedController;
import io.railhil.bridge.security.Access;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that lead a controller to its bench. */
public final class ConnectOptions {
  @Option(
      names = "--connect",
      paramLabel = "mqtt://HOST:PORT|tcp://HOST:PORT",
      converter = Converters.BenchUrl.class,
      description = "The broker or the bench; mqtts:// or tcps:// for TLS. It need not be up yet.")
  private @Nullable Address address;

  @Mixin private AccessOptions options = new AccessOptions();

  /** Serves until the thread is interrupted, telling {@code status} what it is doing. */
  public void serve(ServedController standIn, Consumer<String> status) throws InterruptedException {
    Access access = new Access(options.credentials(), options.tlsTo(address));
    standIn.serve(Objects.requireNonNull(address), access, options.benchId, status);
  }

  public boolean isGiven() {
    return address != null;
  }
}
