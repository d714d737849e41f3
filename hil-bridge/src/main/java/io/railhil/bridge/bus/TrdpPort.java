package io.railhil.bridge.bus;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.DatagramPacket;
import io.railhil.bridge.net.Network;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.security.Tls;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** TRDP process data on UDP. It is bound to one address, and hears one other. */
final class TrdpPort extends SimpleChannelInboundHandler<DatagramPacket> implements BusPort {
  private final EventLoopGroup thread = Network.newThread();
  private final InetSocketAddress peer;
  private final Receiver receiver;
  private final Channel channel;
  private volatile String obstacle = "";

  TrdpPort(Endpoint own, Endpoint other, Receiver receiver) throws IOException {
    this.receiver = receiver;
    peer = new InetSocketAddress(InetAddress.getByName(other.host()), other.port());
    ChannelFuture bound =
        new Bootstrap()
            .group(thread)
            .channel(Network.datagrams())
            .handler(this)
            .bind(own.host(), own.port())
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      Network.stop(thread);
      throw new IOException(
          "cannot listen on " + own + ": " + Tls.reason(bound.cause()), bound.cause());
    }
    channel = bound.channel();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, DatagramPacket datagram) {
    if (!datagram.sender().getAddress().equals(peer.getAddress())) {
      obstacle =
          "packets come from "
              + datagram.sender().getAddress().getHostAddress()
              + ", which is not the unit's address";
      return;
    }
    byte[] bytes = ByteBufUtil.getBytes(datagram.content());
    BusMessage.Label label = new BusMessage.Label(TrdpPacket.comIdOf(bytes), false, false);
    TrdpPacket packet;
    try {
      packet = TrdpPacket.decode(bytes);
    } catch (IllegalArgumentException e) {
      receiver.spoilt(label, String.valueOf(e.getMessage()));
      return;
    }
    receiver.take(label, packet.dataset(), packet.dataset().length, packet.sequence());
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    obstacle = Tls.reason(cause);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A failure reaches exceptionCaught.
  public boolean send(BusMessage.Label label, byte[] data, long sequence, boolean spoilHeader) {
    byte[] packet = new TrdpPacket(sequence, label.id(), data).encode();
    packet[0] = (byte) (spoilHeader ? ~packet[0] : packet[0]);
    channel.writeAndFlush(
        new DatagramPacket(Unpooled.wrappedBuffer(packet), peer), channel.voidPromise());
    return true;
  }

  @Override
  public String obstacle() {
    return obstacle;
  }

  @Override
  public void close() {
    Network.stop(thread);
  }
}
