package io.railhil.bridge.bus;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import io.railhil.bridge.remote.Endpoint;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * SLCAN on a serial port or on TCP, opened again whenever it is lost. On TCP it connects if
 * something listens at the address, and otherwise listens there, so either end may start first.
 */
final class SlcanPort implements BusPort {

  private static final int RETRY_MS = 300;
  private static final int LONGEST_LINE = 160;
  private static final int SERIAL_BAUD = 3_000_000;

  private final BusPlan.Slcan spec;
  private final Receiver receiver;
  private final Thread reader = new Thread(this::serve, "railhil-slcan");
  private volatile @Nullable Line line;
  private volatile String obstacle = "nothing has connected";
  private volatile boolean closed;

  private record Line(InputStream in, OutputStream out, Closeable closer) {}

  SlcanPort(BusPlan.Slcan spec, Receiver receiver) {
    this.spec = spec;
    this.receiver = receiver;
    reader.setDaemon(true);
    reader.start();
  }

  private void serve() {
    while (!closed) {
      try {
        Endpoint endpoint = spec.endpoint();
        Line opened = endpoint == null ? serial() : tcp(endpoint);
        Closeable closer = opened.closer();
        try (closer) {
          line = opened;
          obstacle = "";
          read(opened.in());
        }
      } catch (IOException | SerialPortInvalidPortException e) {
        obstacle = spec.device() + ": " + e.getMessage();
        LockSupport.parkNanos(e instanceof SocketTimeoutException ? 0 : RETRY_MS * 1_000_000L);
      }
      line = null;
    }
  }

  private Line serial() throws IOException {
    SerialPort port = SerialPort.getCommPort(spec.device());
    port.setBaudRate(SERIAL_BAUD);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
        RETRY_MS,
        RETRY_MS);
    if (!port.openPort()) {
      throw new IOException(
          "the serial port cannot be opened (error " + port.getLastErrorCode() + ")");
    }
    return adapter(
        new Line(
            port.getInputStreamWithSuppressedTimeoutExceptions(),
            port.getOutputStream(),
            port::closePort));
  }

  private Line tcp(Endpoint endpoint) throws IOException {
    InetSocketAddress address =
        new InetSocketAddress(InetAddress.getByName(endpoint.host()), endpoint.port());
    Socket calling = new Socket();
    try {
      calling.connect(address, RETRY_MS);
      return adapter(over(calling));
    } catch (IOException nobodyThere) {
      calling.close();
      if (NetworkInterface.getByInetAddress(address.getAddress()) == null
          && !address.getAddress().isLoopbackAddress()
          && !address.getAddress().isAnyLocalAddress()) {
        throw nobodyThere;
      }
    }
    try (ServerSocket listener = new ServerSocket(address.getPort(), 1, address.getAddress())) {
      listener.setSoTimeout(RETRY_MS);
      while (!closed) {
        try {
          return over(listener.accept());
        } catch (SocketTimeoutException notYet) {
          obstacle = "nothing has connected to " + spec.device();
        }
      }
      throw new SocketTimeoutException("closed");
    }
  }

  private static Line over(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    return new Line(socket.getInputStream(), socket.getOutputStream(), socket);
  }

  /** Tells an adapter to close its channel, take the bit rate and open it. */
  private Line adapter(Line opened) throws IOException {
    try {
      opened
          .out()
          .write(
              ("C\rS" + CanText.SLCAN_KBPS.indexOf(spec.rates().kbps()) + "\rO\r")
                  .getBytes(StandardCharsets.US_ASCII));
      return opened;
    } catch (IOException e) {
      opened.closer().close();
      throw e;
    }
  }

  private void read(InputStream in) throws IOException {
    byte[] chunk = new byte[4096];
    StringBuilder text = new StringBuilder();
    while (!closed) {
      int count = in.read(chunk);
      if (count < 0) {
        throw new IOException("the other end disconnected");
      }
      for (int i = 0; i < count; i++) {
        if (chunk[i] < ' ') {
          CanText.fromSlcan(text)
              .ifPresent(
                  frame -> receiver.take(frame.label(), frame.data(), frame.data().length, -1));
          text.setLength(0);
        } else if (text.length() < LONGEST_LINE) {
          text.append((char) chunk[i]);
        }
      }
    }
  }

  @Override
  public boolean send(BusMessage.Label label, byte[] data, long sequence, boolean spoilHeader) {
    Line open = line;
    try {
      if (open != null) {
        open.out().write(CanText.slcan(label, data).getBytes(StandardCharsets.US_ASCII));
      }
      return open != null;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public String obstacle() {
    return obstacle;
  }

  @Override
  public void close() {
    closed = true;
    Line open = line;
    try {
      if (open != null) {
        open.closer().close();
      }
      reader.join(3L * RETRY_MS);
    } catch (IOException e) {
      obstacle = String.valueOf(e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
