package io.railhil.bridge;

/** What can be made to go wrong with one message that the bench sends on a unit's bus. */
public enum MessageFault {
  FROZEN_COUNTER,
  BAD_CHECKSUM,
  LOSS
}
