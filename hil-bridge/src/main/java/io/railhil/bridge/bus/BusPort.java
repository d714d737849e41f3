package io.railhil.bridge.bus;

import java.io.IOException;

/** One end of a bus. As on a real one, what cannot be sent is lost. */
interface BusPort extends AutoCloseable {
  /** Takes messages on the port's own thread. */
  interface Receiver {
    /**
     * Takes a message's bytes, which are valid during the call. Its sequence number is −1 on CAN.
     */
    void take(BusMessage.Label label, byte[] data, int length, long sequence);

    /** Hears of a packet that could not be read, and may have been for a label. */
    void spoilt(BusMessage.Label label, String why);
  }

  /** Opens the bench's end of a bus, or the unit's. */
  static BusPort open(BusPlan.Port port, boolean asUnit, Receiver receiver) throws IOException {
    if (port instanceof BusPlan.Trdp trdp) {
      return asUnit
          ? new TrdpPort(trdp.unit(), trdp.bench(), receiver)
          : new TrdpPort(trdp.bench(), trdp.unit(), receiver);
    }
    return port instanceof BusPlan.Slcan slcan
        ? new SlcanPort(slcan, receiver)
        : new SocketCanPort((BusPlan.SocketCan) port, receiver);
  }

  /**
   * Sends a message, and returns false if it was lost here. Only TRDP has a sequence number and a
   * header to spoil.
   */
  boolean send(BusMessage.Label label, byte[] data, long sequence, boolean spoilHeader);

  /** Returns why it carries nothing now, or "" if it knows of no reason. */
  String obstacle();

  @Override
  void close();
}
