package io.railhil.bridge.bus;

import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.unit.Binding;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a unit is reached on its bus.
 *
 * @param settle how long it sees the starting state before each run
 * @param reset the command that restarts it, run in the folder; empty if there is none
 */
public record BusPlan(
    Port port,
    List<BusMessage> messages,
    List<Binding> bindings,
    Duration settle,
    List<String> reset,
    Path folder) {
  /** The hardware or the address of a bus. */
  public sealed interface Port {}

  /** The bit rates of a CAN bus. */
  public record Rates(int kbps, int dataKbps) {}

  /** SLCAN on a serial port, or on TCP if there is an endpoint. */
  public record Slcan(String device, @Nullable Endpoint endpoint, Rates rates) implements Port {}

  /** A CAN interface of Linux. */
  public record SocketCan(String name, Rates rates) implements Port {}

  /** TRDP process data between two addresses. */
  public record Trdp(Endpoint bench, Endpoint unit) implements Port {}

  public Optional<Rates> canRates() {
    if (port instanceof Slcan slcan) {
      return Optional.of(slcan.rates());
    }
    return port instanceof SocketCan socket ? Optional.of(socket.rates()) : Optional.empty();
  }

  /** Returns the first network address that it uses beyond this machine, if there is one. */
  public Optional<Endpoint> beyondLoopback() {
    Stream<Endpoint> used =
        port instanceof Trdp trdp
            ? Stream.of(trdp.bench(), trdp.unit())
            : Stream.ofNullable(port instanceof Slcan slcan ? slcan.endpoint() : null);
    return used.filter(endpoint -> !endpoint.isLoopback()).findFirst();
  }
}
