package io.railhil.benchmarks;

import io.railhil.bench.study.validate.Figure;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.bus.BitField;
import io.railhil.bridge.bus.BusMessage;
import io.railhil.bridge.bus.BusNode;
import io.railhil.bridge.bus.BusPlan;
import io.railhil.bridge.bus.BusSignal;
import io.railhil.bridge.bus.CanText;
import io.railhil.bridge.bus.Checksum;
import io.railhil.bridge.bus.Crc;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.unit.Binding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Twenty messages at 10 ms, from the bench's end of a bus and from a bare loop in turn. Jitter is
 * how far a message's interval is from its period, as a plain socket receives it.
 */
final class BusBenchmark implements Benchmark {
  private static final int MESSAGES = 20;
  private static final long PERIOD_NS = 10_000_000;
  private static final int CYCLES = 300;
  private static final int ROUNDS = 6;
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final byte[] LINE =
      CanText.slcan(new BusMessage.Label(1, false, false), new byte[8])
          .getBytes(StandardCharsets.US_ASCII);

  /** Sends or receives one message. */
  private interface Transfer {
    void once() throws IOException;
  }

  @Override
  public String name() {
    return "bus";
  }

  @Override
  public List<Figure> measure() throws IOException, LinkException, InterruptedException {
    List<DescriptiveStatistics> jitters =
        Stream.generate(DescriptiveStatistics::new).limit(4).toList();
    for (int round = 0; round <= ROUNDS; round++) {
      if (round == 1) {
        jitters.forEach(DescriptiveStatistics::clear);
      }
      trdp(jitters.get(0), jitters.get(1));
      slcan(jitters.get(2), jitters.get(3));
    }
    List<String> names = List.of("TRDP", "a bare loop on UDP", "SLCAN", "a bare loop on TCP");
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                new Figure(
                    names.get(i) + ", 99th percentile", jitters.get(i).getPercentile(99), "ms"))
        .toList();
  }

  private static void trdp(DescriptiveStatistics ours, DescriptiveStatistics bare)
      throws IOException, LinkException, InterruptedException {
    DatagramPacket packet = new DatagramPacket(new byte[48], 48);
    try (DatagramSocket sink = new DatagramSocket(0, LOOPBACK);
        BusNode node =
            node(
                new BusPlan.Trdp(
                    Endpoint.ANY_LOOPBACK, Endpoint.parse("127.0.0.1:" + sink.getLocalPort())))) {
      receive(() -> begin(node), () -> sink.receive(packet), ours);
    }
    try (DatagramSocket sink = new DatagramSocket(0, LOOPBACK);
        DatagramSocket source = new DatagramSocket(0, LOOPBACK)) {
      DatagramPacket sent = new DatagramPacket(new byte[48], 48, sink.getLocalSocketAddress());
      beside(() -> source.send(sent), () -> sink.receive(packet), bare);
    }
  }

  private static void slcan(DescriptiveStatistics ours, DescriptiveStatistics bare)
      throws IOException, LinkException, InterruptedException {
    try (ServerSocket listener = new ServerSocket(0, 1, LOOPBACK)) {
      Endpoint address = Endpoint.parse("127.0.0.1:" + listener.getLocalPort());
      try (BusNode node = node(new BusPlan.Slcan("", address, new BusPlan.Rates(1000, 1000)));
          Socket sink = listener.accept()) {
        sink.getInputStream().readNBytes("C S8 O ".length());
        receive(() -> begin(node), () -> sink.getInputStream().readNBytes(LINE.length), ours);
      }
      try (Socket source = new Socket(LOOPBACK, listener.getLocalPort());
          Socket sink = listener.accept()) {
        source.setTcpNoDelay(true);
        beside(
            () -> source.getOutputStream().write(LINE),
            () -> sink.getInputStream().readNBytes(LINE.length),
            bare);
      }
    }
  }

  /** Each message has a signal, a counter and a CRC. */
  private static BusNode node(BusPlan.Port port) throws LinkException {
    List<BitField> fields =
        Stream.of(0, 48, 56)
            .map(start -> new BitField(start, 8, false, BitField.Coding.UNSIGNED, 1, 0))
            .toList();
    BusMessage.Safeguards guards =
        new BusMessage.Safeguards(
            new BusSignal("life", fields.get(1), 0, 255, List.of()),
            new Checksum(fields.get(2), Checksum.Method.CRC, Crc.usual(8)),
            null,
            List.of());
    List<BusMessage> messages =
        IntStream.range(0, MESSAGES)
            .mapToObj(
                i ->
                    new BusMessage(
                        "m" + i,
                        new BusMessage.Label(i, false, false),
                        true,
                        new byte[8],
                        PERIOD_NS,
                        10 * PERIOD_NS,
                        Map.of(0, new BusSignal("value", fields.get(0), 0, 255, List.of())),
                        guards))
            .toList();
    return new BusNode(
        new BusPlan(
            port,
            messages,
            List.of(new Binding("", "value", 1, 0, false)),
            Duration.ZERO,
            List.of(),
            Path.of("")),
        false);
  }

  private static void begin(BusNode node) {
    node.align(PERIOD_NS);
    node.put(new double[1], Long.MAX_VALUE / 2);
  }

  private static void beside(Transfer send, Transfer take, DescriptiveStatistics jitter)
      throws IOException, InterruptedException {
    Thread loop =
        new Thread(
            () -> {
              long startNs = System.nanoTime();
              try {
                for (int cycle = 1; cycle <= CYCLES; cycle++) {
                  LockSupport.parkNanos(startNs + cycle * PERIOD_NS - System.nanoTime());
                  for (int i = 0; i < MESSAGES; i++) {
                    send.once();
                  }
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    receive(loop::start, take, jitter);
    loop.join();
  }

  private static void receive(Runnable start, Transfer take, DescriptiveStatistics jitter)
      throws IOException {
    long[] arrivedNs = new long[MESSAGES * CYCLES];
    start.run();
    for (int i = 0; i < arrivedNs.length; i++) {
      take.once();
      arrivedNs[i] = System.nanoTime();
    }
    for (int i = MESSAGES; i < arrivedNs.length; i++) {
      jitter.addValue((double) Math.abs(arrivedNs[i] - arrivedNs[i - MESSAGES] - PERIOD_NS) / 1e6);
    }
  }
}
