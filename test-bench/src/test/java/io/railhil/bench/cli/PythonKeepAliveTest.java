package io.railhil.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.NeedsPrograms;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stands in for the Python kit's broker. Packets and timing are from MQTT 3.1.1, 3.1 and 3.2. */
@NeedsPrograms
class PythonKeepAliveTest {
  private static final int LONGEST_REPLY_TIMEOUT_S = 86_400;
  private static final double KEEP_ALIVES_BEFORE_DROPPING = 1.5;
  private static final byte[] ACCEPTED = {0x20, 2, 0, 0};
  private static final int SUBSCRIBE = 0x82;
  private static final int PATIENCE_MS = 60_000;

  @TempDir Path dir;

  @Test
  void theKitMayStandStillForTheLongestReplyTimeoutAndComesBackToABrokerThatClosed()
      throws Exception {
    String python = Kit.python("google.protobuf, paho.mqtt");
    Kit.make("python", dir);
    try (ServerSocket broker = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      broker.setSoTimeout(PATIENCE_MS);
      List<String> command = List.of(python, Kit.TCU, "127.0.0.1", "" + broker.getLocalPort());
      Process kit = Kit.start(command, dir, dir.resolve("controller.log"));
      try {
        int keepAliveS = admitAndClose(broker);
        assertThat(KEEP_ALIVES_BEFORE_DROPPING * keepAliveS).isGreaterThan(LONGEST_REPLY_TIMEOUT_S);
        assertThat(admitAndClose(broker)).isEqualTo(keepAliveS);
      } finally {
        kit.destroyForcibly().waitFor();
      }
    }
  }

  /** Returns the keep-alive that the next client asks for, in seconds. */
  private static int admitAndClose(ServerSocket broker) throws IOException {
    try (Socket client = broker.accept()) {
      client.setSoTimeout(PATIENCE_MS);
      DataInputStream in = new DataInputStream(client.getInputStream());
      in.skipNBytes(1);
      int length = in.readUnsignedByte();
      assertThat(length).as("a length that fits one byte").isLessThan(128);
      assertThat(in.readUTF()).isEqualTo("MQTT");
      in.skipNBytes(2); // The protocol level and the flags.
      int keepAliveS = in.readUnsignedShort();
      in.skipNBytes(length - 10);
      client.getOutputStream().write(ACCEPTED);
      assertThat(in.read()).isEqualTo(SUBSCRIBE);
      return keepAliveS;
    }
  }
}
