package io.railhil.benchmarks.defects;

import io.railhil.bench.run.loop.Run;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A model-written defect of the locomotive's controllers, whose writer saw nothing of the suite.
 *
 * @param harm what its writer says that it does to a train
 */
record BlindDefect(String name, String harm, Consumer<Run> install) {
  static BlindDefect tcu(
      String name, String harm, Supplier<Controller<TcuSensors, TcuCommand>> made) {
    return new BlindDefect("TCU " + name, harm, run -> run.tcu(new InProcessLink<>(made.get())));
  }

  static BlindDefect bcu(
      String name, String harm, Supplier<Controller<BcuSensors, BcuCommand>> made) {
    return new BlindDefect("BCU " + name, harm, run -> run.bcu(new InProcessLink<>(made.get())));
  }
}
