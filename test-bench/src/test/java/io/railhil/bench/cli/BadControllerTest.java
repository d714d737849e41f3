package io.railhil.bench.cli;

import static io.railhil.bench.cli.LinkRig.PATIENT;
import static io.railhil.bench.cli.LinkRig.url;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.bridge.mqtt.MqttConnector;
import io.railhil.bridge.mqtt.Topics;
import io.railhil.bridge.remote.ControllerHost;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Transport;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.tcp.TcpConnector;
import io.railhil.proto.Role;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.ControllerMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference BCU with what it sends spoiled, over both links. */
class BadControllerTest {
  private static final int SPOILED_FROM_STEP = 200;

  @ParameterizedTest
  @CsvSource({
    "mqtt, nan, pipe_reduction_bar",
    "tcp, nan, pipe_reduction_bar",
    "mqtt, range, brake_request_n",
    "tcp, range, brake_request_n",
    "mqtt, truncated, bad command",
    "tcp, truncated, bad command",
    "mqtt, garbage, bad command",
    "tcp, garbage, bad command",
    "mqtt, oversized, 16384",
    "tcp, oversized, 16384",
    "mqtt, version, protocol version 2",
    "tcp, version, protocol version 2"
  })
  void neverPasses(String link, String flaw, String cause, @TempDir Path dir) throws Exception {
    LinkRig rig = new LinkRig(dir);
    try (Background bench =
        rig.bench(rig.coasting("a", 1), "--bcu=" + link, "--listen=127.0.0.1:0", PATIENT)) {
      Endpoint address = Endpoint.parseUrl(link, url(bench, link));
      Transport.Connector sound =
          link.equals("tcp")
              ? new TcpConnector(address, Access.OPEN, Role.BCU)
              : MqttConnector.forController(address, Topics.of(Role.BCU));
      FutureTask<Void> controller =
          new FutureTask<>(
              () -> {
                new ControllerHost<>(Role.BCU, new ReferenceBcu(), line -> {})
                    .serve((timeout, bye) -> new Spoiling(sound.connect(timeout, bye), flaw));
                return null;
              });
      new Thread(controller).start();
      try {
        rig.assertInconclusive(bench.awaitEnd(), cause);
      } finally {
        controller.cancel(true);
      }
    }
    if (!flaw.equals("version")) {
      rig.assertTraceIsWhole();
    }
  }

  private record Spoiling(Transport sound, String flaw) implements Transport {
    @Override
    public void send(Packet packet) throws IOException {
      byte[] bytes = packet.bytes();
      if (flaw.equals("version")) {
        ControllerMessage message = ControllerMessage.parseFrom(bytes);
        bytes = message.toBuilder().setProtocolVersion(2).build().toByteArray();
      } else if (packet.lane() == Lane.COMMAND) {
        BcuCommandFrame command = BcuCommandFrame.parseFrom(bytes);
        bytes = command.getStep() < SPOILED_FROM_STEP ? bytes : spoil(command);
      }
      sound.send(new Packet(packet.lane(), bytes));
    }

    private byte[] spoil(BcuCommandFrame command) {
      return switch (flaw) {
        case "nan" -> command.toBuilder().setPipeReductionBar(Float.NaN).build().toByteArray();
        case "range" -> command.toBuilder().setBrakeRequestN(1e30f).build().toByteArray();
        case "truncated" -> Arrays.copyOf(command.toByteArray(), 5);
        case "oversized" -> new byte[Packet.MAX_BYTES + 1];
        default -> new byte[] {-1, -1, -1};
      };
    }

    @Override
    public Packet poll(long timeoutNanos) throws IOException, InterruptedException {
      return sound.poll(timeoutNanos);
    }

    @Override
    public void answerAll(Responder responder) throws IOException, InterruptedException {
      while (true) {
        Packet answer = responder.answer(poll(Long.MAX_VALUE));
        if (answer != null) {
          send(answer);
        }
      }
    }

    @Override
    public void close() {
      sound.close();
    }
  }
}
