package io.railhil.benchmarks;

import io.railhil.bench.run.link.LinkKind;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.validate.Figure;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Listening;
import io.railhil.bridge.tcp.TcpConnector;
import io.railhil.bridge.tcp.TcpListener;
import io.railhil.proto.Role;
import java.io.DataInputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;

/** The direct link beside a blocking echo, and then a whole run over it. */
final class TcpBenchmark implements Benchmark {
  private static final int BLOCKS = 20;
  private static final int PER_BLOCK = 2000;
  private static final int TCU_PERIOD_STEPS = 2;
  private static final String SCENARIO =
      """
      format: railhil-scenario/1
      vehicle: korail-8200
      duration_s: 30
      events: [{at_s: 0, set: {driver.throttle: 0.3}}]
      checks: [{name: starts, eventually: train.speed_kmh > 10}]
      """;

  @Override
  public String name() {
    return "tcp";
  }

  @Override
  public List<Figure> measure() throws Exception {
    double[][] timesUs = roundTrips();
    List<Figure> figures =
        new ArrayList<>(RoundTrip.compare(timesUs[0], "blocking echo", timesUs[1]));
    figures.add(new Figure("lockstep, link alone", perSecond(timesUs[0]), "exchanges/s"));
    figures.add(new Figure("lockstep, blocking echo", perSecond(timesUs[1]), "exchanges/s"));
    try (Sumo sumo = new Sumo()) {
      double own = wholeRun();
      double peer = sumo.exchangesPerS();
      figures.add(new Figure("lockstep, plant and a TCU process", own, "exchanges/s"));
      figures.add(new Figure("SUMO's TraCI from Python", peer, "exchanges/s"));
      figures.add(new Figure("lockstep over TraCI", own / peer, "times"));
    }
    return figures;
  }

  private static double perSecond(double[] timesUs) {
    return timesUs.length * 1e6 / Arrays.stream(timesUs).sum();
  }

  private static double[][] roundTrips() throws Exception {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    Listening listening = Listening.onLoopback(Endpoint.ANY_LOOPBACK);
    try (TcpListener port = TcpListener.start(listening, List.of(Role.TCU), line -> {});
        LinkRoundTrip link =
            new LinkRoundTrip(
                port.connector(Role.TCU),
                new TcpConnector(port.endpoint(), Access.OPEN, Role.TCU));
        ServerSocket server = new ServerSocket(0, 1, loopback);
        Socket near = new Socket(loopback, server.getLocalPort());
        Socket far = server.accept()) {
      near.setTcpNoDelay(true);
      far.setTcpNoDelay(true);
      FutureTask<Long> echo =
          new FutureTask<>(() -> far.getInputStream().transferTo(far.getOutputStream()));
      new Thread(echo, "blocking echo").start();
      byte[] frame = link.frame();
      DataInputStream in = new DataInputStream(near.getInputStream());
      OutputStream out = near.getOutputStream();
      RoundTrip bare =
          () -> {
            out.write(frame);
            in.readFully(frame);
          };
      return RoundTrip.timeInTurn(BLOCKS, PER_BLOCK, link, bare);
    }
  }

  private static double wholeRun() throws LinkException {
    Scenario scenario = Scenarios.parse("benchmark", SCENARIO);
    try (Links links = Benchmark.links(LinkKind.TCP, LinkKind.SIM)) {
      return RunRates.stepsPerS(() -> new Run(scenario).tcu(links.tcu()), 2, 3) / TCU_PERIOD_STEPS;
    }
  }
}
