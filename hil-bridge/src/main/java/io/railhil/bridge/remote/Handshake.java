package io.railhil.bridge.remote;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.OwnNames;
import io.railhil.proto.Identity;
import io.railhil.proto.Role;
import io.railhil.proto.v1.BenchMessage;
import io.railhil.proto.v1.ControllerMessage;
import io.railhil.proto.v1.End;
import io.railhil.proto.v1.Hello;
import io.railhil.proto.v1.Setup;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The bench's side of one run's handshake: who holds the role, and whether it still does. */
final class Handshake {
  private final Role<?, ?> role;
  private final Transport transport;
  private final Setup setup;
  private long holderId;
  private @Nullable Identity holder;
  private boolean ready;

  OwnNames names = OwnNames.NONE;

  Handshake(Role<?, ?> role, Transport transport, Setup setup) {
    this.role = role;
    this.transport = transport;
    this.setup = setup;
  }

  /** Calls until a controller is ready and returns it, or returns null if none answers in time. */
  @Nullable Identity await(Deadline deadline)
      throws IOException, InterruptedException, LinkException {
    while (!ready && !deadline.passed()) {
      if (holder == null) {
        transport.send(Protocol.call(role, setup.getRunId()));
      }
      Deadline nextCall = new Deadline(Protocol.RETRY);
      while (!ready && !nextCall.passed() && !deadline.passed()) {
        Packet packet = transport.poll(Math.min(nextCall.nanosLeft(), deadline.nanosLeft()));
        if (packet != null && packet.lane() == Lane.CONTROLLER) {
          hear(packet);
        }
      }
    }
    if (holder != null && !ready) {
      throw new LinkException(subject() + " said hello but was not ready within " + deadline);
    }
    return holder;
  }

  /** Acts on a controller's message, before or during the run. */
  void hear(Packet packet) throws IOException, LinkException {
    ControllerMessage message;
    try {
      message = ControllerMessage.parseFrom(packet.bytes());
    } catch (InvalidProtocolBufferException e) {
      throw new LinkException(subject() + " sent something that is not a ControllerMessage", e);
    }
    boolean fromHolder = holder != null && message.getControllerId() == holderId;
    if (message.hasGoodbye() && fromHolder) {
      throw new LinkException(subject() + " disconnected");
    }
    if (message.getRunId() != setup.getRunId()) {
      return;
    }
    if (message.getProtocolVersion() != Protocol.VERSION && (holder == null || fromHolder)) {
      throw refuse(message, Protocol.otherVersion(message.getProtocolVersion()));
    }
    if (message.hasRefusal() && (holder == null || fromHolder)) {
      String reason = Protocol.line(message.getRefusal().getReason(), Protocol.MAX_REASON_BYTES);
      throw new LinkException(subject() + " refused the run: " + reason);
    }
    if (message.hasHello() && !fromHolder) {
      admit(message);
    }
    if (message.hasReady() && fromHolder) {
      try {
        names =
            new OwnNames(
                message.getReady().getValueNamesList(), message.getReady().getCodeNamesList());
      } catch (IllegalArgumentException e) {
        throw refuse(message, "gave bad names: " + e.getMessage());
      }
      ready = true;
    }
  }

  /** Tells the holder, if there is one, that the run is over. */
  void end() throws IOException {
    if (holder != null) {
      send(to(holderId).setEnd(End.getDefaultInstance()));
    }
  }

  /** Names the controller at the start of a sentence. */
  String subject() {
    return "the " + role + " controller" + (holder == null ? "" : " \"" + holder.name() + "\"");
  }

  private void admit(ControllerMessage message) throws IOException, LinkException {
    Hello hello = message.getHello();
    String name = Protocol.line(hello.getName(), Protocol.MAX_NAME_BYTES);
    String version = Protocol.line(hello.getVersion(), Protocol.MAX_NAME_BYTES);
    if (holder != null) {
      // Taking the quicker of the two could pass a forgotten stand-in off as the unit under test.
      throw refuse(message, "and \"" + name + "\" both answered the call; stop one of them");
    }
    if (hello.getRole() != Protocol.wireRole(role)) {
      throw refuse(message, "says that its role is " + hello.getRole());
    }
    if (message.getControllerId() == 0 || name.isEmpty() || version.isEmpty()) {
      throw refuse(message, "must give a controller_id, a name and a version");
    }
    holderId = message.getControllerId();
    holder = new Identity(name, version);
    send(to(holderId).setSetup(setup));
  }

  private LinkException refuse(ControllerMessage message, String predicate) throws IOException {
    String reason = subject() + " " + predicate;
    send(to(message.getControllerId()).setRefusal(Protocol.refusal(reason)));
    return new LinkException(reason);
  }

  private BenchMessage.Builder to(long controllerId) {
    return BenchMessage.newBuilder()
        .setProtocolVersion(Protocol.VERSION)
        .setRunId(setup.getRunId())
        .setControllerId(controllerId);
  }

  private void send(BenchMessage.Builder message) throws IOException {
    transport.send(new Packet(Lane.BENCH, message.build().toByteArray()));
  }
}
