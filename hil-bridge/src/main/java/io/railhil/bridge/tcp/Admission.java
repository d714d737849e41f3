package io.railhil.bridge.tcp;

import com.google.protobuf.InvalidProtocolBufferException;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Protocol;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.security.Tls;
import io.railhil.proto.Role;
import io.railhil.proto.v1.BenchMessage;
import io.railhil.proto.v1.ControllerMessage;
import io.railhil.proto.v1.Envelope;
import io.railhil.proto.v1.Join;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Reads a new connection's Join, and then either gives way to a transport or refuses it. */
@SuppressWarnings("FutureReturnValueIgnored") // A connection that cannot be closed is already gone.
final class Admission extends ChannelInboundHandlerAdapter {
  private static final int JOIN_WAIT_S = 5;
  private static final int PROBE_WAIT_MS = 300;

  private final List<Role<?, ?>> roles;
  private final @Nullable Credentials credentials;
  private final RoleHolders seats;
  private final DirectReader reader;
  private boolean joined;
  private boolean decided;

  Admission(
      List<Role<?, ?>> roles,
      @Nullable Credentials credentials,
      RoleHolders seats,
      DirectReader reader) {
    this.reader = reader;
    this.roles = roles;
    this.credentials = credentials;
    this.seats = seats;
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    context
        .executor()
        .schedule(
            () -> {
              if (!joined) {
                refuse(context, "it sent no Join within " + JOIN_WAIT_S + " s");
              }
            },
            JOIN_WAIT_S,
            TimeUnit.SECONDS);
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object frame) {
    if (decided || joined) {
      return;
    }
    ControllerMessage message;
    try {
      message = Envelope.parseFrom((ByteBuffer) frame).getController();
    } catch (InvalidProtocolBufferException e) {
      refuse(context, "its first frame is not an Envelope");
      return;
    }
    int version = message.getProtocolVersion();
    if (version != Protocol.VERSION && (version != 0 || message.hasJoin())) {
      refuse(context, "it " + Protocol.otherVersion(version));
    } else if (!message.hasJoin()) {
      refuse(context, "its first frame is not a Join");
    } else {
      joined = true;
      admit(context, message.getJoin(), message.getControllerId());
    }
  }

  private void admit(ChannelHandlerContext context, Join join, long id) {
    if (credentials != null && !credentials.hasPassword(join.getPasswordBytes().toByteArray())) {
      refuse(context, "its password is wrong or missing");
      return;
    }
    for (Role<?, ?> role : roles) {
      if (Protocol.wireRole(role) == join.getRole()) {
        seatOnceKnown(context, role, id);
        return;
      }
    }
    refuse(context, "its role is " + join.getRole() + "; this port is for " + roles);
  }

  /**
   * A board that loses power leaves its connection open at this end, and comes back with the same
   * id. So does a second board with the same firmware, but then the first still answers.
   */
  private void seatOnceKnown(ChannelHandlerContext context, Role<?, ?> role, long id) {
    TcpTransport namesake = seats.heldBy(role, id);
    if (namesake == null) {
      seat(context, role, id);
      return;
    }
    namesake.probe(role);
    Runnable decide =
        () -> {
          if (!decided) {
            if (!namesake.answeredProbe()) {
              namesake.supersede();
            }
            seat(context, role, id);
          }
        };
    context.executor().schedule(decide, PROBE_WAIT_MS, TimeUnit.MILLISECONDS);
  }

  private void seat(ChannelHandlerContext context, Role<?, ?> role, long id) {
    TcpTransport transport =
        new TcpTransport(context.channel(), role, List.of(Lane.COMMAND, Lane.CONTROLLER), () -> {});
    transport.bypassNetty(reader);
    if (seats.claim(role, id, transport)) {
      decided = true;
      context.pipeline().replace(this, "transport", transport);
    } else {
      refuse(context, "another controller holds the " + role + " role");
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    decided = true;
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    refuse(context, Tls.reason(cause));
  }

  private void refuse(ChannelHandlerContext context, String reason) {
    if (decided) {
      return;
    }
    decided = true;
    seats.refused(Protocol.line(reason, Protocol.MAX_REASON_BYTES));
    BenchMessage.Builder message =
        BenchMessage.newBuilder()
            .setProtocolVersion(Protocol.VERSION)
            .setRefusal(Protocol.refusal(reason));
    // The handshake's envelope is the same for both roles.
    Packet refusal = new Packet(Lane.BENCH, message.build().toByteArray());
    ByteBuffer head = new EnvelopeCodec(Role.TCU, List.of()).head(refusal);
    context.writeAndFlush(Unpooled.wrappedBuffer(head, refusal.content()));
    context.close();
  }
}
