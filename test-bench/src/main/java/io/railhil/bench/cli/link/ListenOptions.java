package io.railhil.bench.cli.link;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.link.Address;
import io.railhil.bench.run.link.LinkKind;
import io.railhil.bench.run.link.LinkPlan;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.security.Listening;
import io.railhil.bridge.security.Tls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the bench listens, and how safely. They open nothing. */
final class ListenOptions {
  @Option(
      names = "--listen",
      paramLabel = "[mqtt://|tcp://]HOST:PORT",
      converter = Converters.ListenAddress.class,
      description = "Waits for your controllers here. For both kinds of link, give it twice.")
  private List<Address> addresses = new ArrayList<>();

  @Option(
      names = "--allow-anonymous",
      description = "Lets --listen, or a unit's bus, go beyond loopback without a password.")
  boolean anonymousAllowed;

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "A PEM certificate chain. With it, --listen takes only TLS.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "The certificate's private key, as unencrypted PKCS #8 PEM.")
  private @Nullable Path key;

  /**
   * Returns each kind of link that has an address.
   *
   * @param plain the kinds that an address without a scheme could mean
   */
  Map<LinkKind, Listening> resolve(List<LinkKind> plain, @Nullable Credentials credentials) {
    Access access = new Access(credentials, tls());
    Map<LinkKind, Listening> resolved = new EnumMap<>(LinkKind.class);
    for (Address address : addresses) {
      if (address.place() == null && plain.size() > 1) {
        throw new InputException(
            "--listen", "both kinds of link are in use; write mqtt://HOST:PORT or tcp://HOST:PORT");
      }
      LinkKind place = Objects.requireNonNullElse(address.place(), plain.get(0));
      if (resolved.put(place, listening(address, access)) != null) {
        throw new InputException("--listen", "is given twice for " + place);
      }
    }
    return resolved;
  }

  boolean isGiven() {
    return !addresses.isEmpty();
  }

  private Listening listening(Address address, Access access) {
    if (address.tls() && access.tls() == null) {
      throw new InputException("--listen", "TLS needs --tls-cert and --tls-key");
    }
    try {
      return new Listening(address.endpoint(), access, anonymousAllowed);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--listen",
          "%s: give --password-file or set %s, or admit anyone with --allow-anonymous"
              .formatted(e.getMessage(), LinkPlan.PASSWORD_VARIABLE));
    }
  }

  private @Nullable Tls tls() {
    if (certificate == null && key == null) {
      return null;
    }
    if (certificate == null || key == null || addresses.isEmpty()) {
      throw new InputException("--tls-cert", "goes together with --tls-key and --listen");
    }
    try {
      return Tls.server(certificate, key);
    } catch (IOException e) {
      throw new InputException("--tls-cert", String.valueOf(e.getMessage()));
    }
  }
}
