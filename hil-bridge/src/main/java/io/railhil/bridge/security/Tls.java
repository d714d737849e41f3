package io.railhil.bridge.security;

import io.netty.handler.ssl.JdkSslContext;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SslProvider;
import java.io.IOException;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Path;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateException;
import java.util.List;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** One end's TLS 1.2 and 1.3 settings, from PEM files. */
public final class Tls {
  private static final List<String> VERSIONS = List.of("TLSv1.3", "TLSv1.2");

  private static final String CHECK_HOST_NAME = "HTTPS";
  private static final int CLOSE_WAIT_S = 1;

  private final JdkSslContext context;

  private Tls(SslContextBuilder builder) throws IOException {
    context = (JdkSslContext) builder.sslProvider(SslProvider.JDK).protocols(VERSIONS).build();
  }

  /**
   * Returns a listener's settings, from a certificate chain and its unencrypted PKCS #8 key.
   *
   * @throws IOException with a message for the user
   */
  public static Tls server(Path certificate, Path key) throws IOException {
    return new Tls(SslContextBuilder.forServer(PemKeys.read(certificate, key)));
  }

  /** Returns settings that check a host's name, and trust the given authorities or else Java's. */
  public static Tls client(@Nullable Path authorities) throws IOException {
    SslContextBuilder builder =
        SslContextBuilder.forClient().endpointIdentificationAlgorithm(CHECK_HOST_NAME);
    return new Tls(authorities == null ? builder : builder.trustManager(authorities.toFile()));
  }

  public SslContext netty() {
    return context;
  }

  /** Returns an unconnected client socket, which shakes hands when it is first used. */
  public Socket newSocket() throws IOException {
    SSLSocket socket = (SSLSocket) context.context().getSocketFactory().createSocket();
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm(CHECK_HOST_NAME);
    socket.setSSLParameters(parameters);
    // Otherwise closing waits for ever behind a write to a frozen peer.
    socket.setSoLinger(true, CLOSE_WAIT_S);
    return socket;
  }

  /** Says why a connection failed, in plain words where TLS was the cause. */
  public static String reason(Throwable error) {
    String reason = "the connection was closed";
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertPathBuilderException) {
        return "its certificate is not trusted";
      }
      if (cause instanceof UnknownHostException || cause instanceof UnresolvedAddressException) {
        return "unknown host";
      }
      if (cause instanceof io.netty.handler.ssl.NotSslRecordException) {
        // Netty's message lists the bytes that came, which may hold a password.
        return "the other end does not speak TLS";
      }
      if (cause.getMessage() != null) {
        boolean certificate = cause instanceof CertificateException;
        reason = (certificate ? "its certificate is refused: " : "") + cause.getMessage();
      }
    }
    return reason;
  }
}
