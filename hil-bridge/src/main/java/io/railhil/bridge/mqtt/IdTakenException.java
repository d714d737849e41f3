package io.railhil.bridge.mqtt;

import java.io.IOException;

/** Another bench is on the broker under this bench's id. */
public final class IdTakenException extends IOException {
  private static final long serialVersionUID = 1L;

  IdTakenException(Broker broker, String benchId) {
    super(
        "another bench is on %s as \"%s\"; stop it, or give this one its own --bench-id"
            .formatted(broker, benchId));
  }
}
