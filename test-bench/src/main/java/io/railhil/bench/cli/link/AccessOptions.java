package io.railhil.bench.cli.link;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.link.Address;
import io.railhil.bench.run.link.LinkPlan;
import io.railhil.bridge.mqtt.Topics;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.security.Tls;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that both ends of a link share. No option takes a secret as its value. */
final class AccessOptions {

  private static final String DEFAULT_USER = "railhil";
  private static final int MAX_FILE_BYTES = 1024;

  @Option(
      names = "--bench-id",
      paramLabel = "ID",
      converter = Converters.BenchId.class,
      description =
          "The bench's name in MQTT topics, so rigs can share a broker (default: default).")
  String benchId = Topics.DEFAULT_BENCH_ID;

  @Option(
      names = "--user",
      paramLabel = "NAME",
      description = "The MQTT user that goes with the password (default: " + DEFAULT_USER + ").")
  private @Nullable String user;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description =
          "Holds the links' password (default: the variable " + LinkPlan.PASSWORD_VARIABLE + ").")
  private @Nullable Path passwordFile;

  @Option(
      names = "--tls-ca",
      paramLabel = "FILE",
      description = "PEM certificates to trust when connecting with TLS (default: Java's own).")
  private @Nullable Path authorities;

  @Nullable Credentials credentials() {
    String password =
        passwordFile == null ? System.getenv(LinkPlan.PASSWORD_VARIABLE) : read(passwordFile);
    if (password == null) {
      if (user != null) {
        throw new InputException(
            "--user", "needs --password-file or " + LinkPlan.PASSWORD_VARIABLE);
      }
      return null;
    }
    try {
      return new Credentials(Objects.requireNonNullElse(user, DEFAULT_USER), password);
    } catch (IllegalArgumentException e) {
      String source = passwordFile == null ? LinkPlan.PASSWORD_VARIABLE : passwordFile.toString();
      throw new InputException(
          user == null ? source : "--user or " + source, String.valueOf(e.getMessage()));
    }
  }

  /** Takes off only what an editor adds: a byte order mark and line ends. */
  private static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(MAX_FILE_BYTES));
      String text = StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
      return text.replaceAll("^\\x{FEFF}|[\\r\\n]+\\z", "");
    } catch (java.nio.charset.CharacterCodingException e) {
      throw new InputException(file.toString(), "a password file must be UTF-8 text");
    } catch (IOException e) {
      // The name is left out in case it is the password itself, given by mistake.
      throw new InputException("--password-file", "there is no such file, or it cannot be read");
    }
  }

  /** Returns the TLS settings for connecting to an address, or null if there are none. */
  @Nullable Tls tlsTo(@Nullable Address address) {
    if (address == null || !address.tls()) {
      if (authorities != null) {
        throw new InputException("--tls-ca", "needs an mqtts:// or tcps:// address to connect to");
      }
      return null;
    }
    try {
      return Tls.client(authorities);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("--tls-ca", "cannot read PEM certificates from " + authorities);
    }
  }
}
