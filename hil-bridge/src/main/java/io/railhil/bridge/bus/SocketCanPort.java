package io.railhil.bridge.bus;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A raw socket on a CAN interface of 64-bit Linux. The interface's owner sets its bit rates. */
final class SocketCanPort implements BusPort {
  private static final int AF_CAN = 29;
  private static final int SOCK_RAW_CLOEXEC = 3 | 0x80000;
  private static final int CAN_RAW = 1;
  private static final int SOL_CAN_RAW = 101;
  private static final int CAN_RAW_FD_FRAMES = 5;
  private static final int MSG_DONTWAIT = 0x40;
  private static final int EAFNOSUPPORT = 97;
  private static final int CLASSIC_BYTES = 16;
  private static final int FD_BYTES = 72;
  private static final int DATA_AT = 8;
  private static final int EXTENDED = 1 << 31;
  private static final int REMOTE_OR_ERROR = 3 << 29;
  private static final int BIT_RATE_SWITCH = 1;
  private static final int POLL_MS = 100;

  private final String name;
  private final int socket;
  private final Receiver receiver;
  private final Thread reader = new Thread(this::read, "railhil-socketcan");
  private final ByteBuffer outgoing = ByteBuffer.allocate(FD_BYTES).order(ByteOrder.nativeOrder());
  private volatile String obstacle = "";
  private volatile boolean closed;

  SocketCanPort(BusPlan.SocketCan spec, Receiver receiver) throws IOException {
    this.receiver = receiver;
    name = spec.name();
    if (!Platform.isLinux() || !Platform.is64Bit()) {
      throw new IOException("SocketCAN needs 64-bit Linux; use slcan");
    }
    socket = call("socket", AF_CAN, SOCK_RAW_CLOEXEC, CAN_RAW);
    if (socket < 0) {
      throw new IOException(
          Native.getLastError() == EAFNOSUPPORT
              ? "this machine's kernel has no CAN; load its modules can and can_raw, or use slcan"
              : "no CAN socket: " + lastError());
    }
    int index = call("if_nametoindex", name);
    call("setsockopt", socket, SOL_CAN_RAW, CAN_RAW_FD_FRAMES, new int[] {1}, Integer.BYTES);
    byte[] address =
        ByteBuffer.allocate(24)
            .order(ByteOrder.nativeOrder())
            .putShort((short) AF_CAN)
            .putInt(4, index)
            .array();
    if (index == 0 || call("bind", socket, address, address.length) < 0) {
      String why = index == 0 ? "there is no such interface" : lastError();
      call("close", socket);
      throw new IOException(name + ": " + why);
    }
    reader.setDaemon(true);
    reader.start();
  }

  private static int call(String function, Object... arguments) {
    return Function.getFunction(Platform.C_LIBRARY_NAME, function).invokeInt(arguments);
  }

  private static String lastError() {
    Object[] number = {Native.getLastError()};
    return Function.getFunction(Platform.C_LIBRARY_NAME, "strerror").invokeString(number, false);
  }

  private void read() {
    ByteBuffer frame = ByteBuffer.allocate(FD_BYTES).order(ByteOrder.nativeOrder());
    byte[] readable =
        ByteBuffer.allocate(8)
            .order(ByteOrder.nativeOrder())
            .putInt(socket)
            .putShort((short) 1)
            .array();
    while (!closed) {
      int count =
          call("poll", readable, 1L, POLL_MS) > 0
              ? call("recv", socket, frame.array(), (long) FD_BYTES, MSG_DONTWAIT)
              : 0;
      int id = frame.getInt(0);
      if (count >= CLASSIC_BYTES && (id & REMOTE_OR_ERROR) == 0) {
        int length = Math.min(frame.get(4) & 0xFF, count - DATA_AT);
        receiver.take(
            new BusMessage.Label(id & ~EXTENDED, id < 0, count == FD_BYTES),
            Arrays.copyOfRange(frame.array(), DATA_AT, DATA_AT + length),
            length,
            -1);
      }
    }
    call("close", socket);
  }

  @Override
  public boolean send(BusMessage.Label label, byte[] data, long sequence, boolean spoilHeader) {
    Arrays.fill(outgoing.array(), (byte) 0);
    outgoing
        .putInt(0, (int) label.id() | (label.extended() ? EXTENDED : 0))
        .put(4, (byte) data.length)
        .put(5, (byte) (label.fd() ? BIT_RATE_SWITCH : 0))
        .put(DATA_AT, data);
    boolean sent =
        !closed
            && call(
                    "send",
                    socket,
                    outgoing.array(),
                    (long) (label.fd() ? FD_BYTES : CLASSIC_BYTES),
                    MSG_DONTWAIT)
                > 0;
    obstacle = sent ? "" : name + ": " + lastError();
    return sent;
  }

  @Override
  public String obstacle() {
    return obstacle;
  }

  @Override
  public void close() {
    closed = true;
  }
}
