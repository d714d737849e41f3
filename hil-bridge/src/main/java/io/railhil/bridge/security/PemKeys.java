package io.railhil.bridge.security;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;

/** Reads a listener's certificate chain and key. Each error names the file and its own cause. */
final class PemKeys {
  private static final int MAX_FILE_BYTES = 1 << 20;
  private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----([^-]*)");

  /** The kinds of key that TLS can use, each with a signature that shows a pair to be one. */
  private static final Map<String, String> SIGNATURES =
      Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");

  private PemKeys() {}

  static KeyManagerFactory read(Path certificate, Path key) throws IOException {
    Certificate[] chain = chain(certificate);
    char[] noPassword = {};
    try {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      store.setKeyEntry(
          "key", partnerOf(chain[0].getPublicKey(), certificate, key), noPassword, chain);
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, noPassword);
      return keys;
    } catch (GeneralSecurityException e) {
      throw new IOException(certificate + " cannot be used: " + e.getMessage(), e);
    }
  }

  private static Certificate[] chain(Path file) throws IOException {
    List<Certificate> chain = new ArrayList<>();
    try {
      for (byte[] block : blocks(text(file), "CERTIFICATE")) {
        chain.add(
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(block)));
      }
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException(file + " has a damaged certificate", e);
    }
    if (chain.isEmpty()) {
      throw new IOException(file + " must hold PEM certificates, beginning \"BEGIN CERTIFICATE\"");
    }
    return chain.toArray(Certificate[]::new);
  }

  private static PrivateKey partnerOf(PublicKey shown, Path certificate, Path file)
      throws IOException {
    String kind = shown.getAlgorithm().startsWith("Ed") ? "EdDSA" : shown.getAlgorithm();
    String signature = SIGNATURES.get(kind);
    if (signature == null) {
      throw new IOException(
          certificate + " is for a " + kind + " key; use RSA, EC, Ed25519 or Ed448");
    }
    String mismatch =
        file + " is not the key of " + certificate + ", which needs its own " + kind + " key";
    try {
      PrivateKey key =
          KeyFactory.getInstance(kind).generatePrivate(new PKCS8EncodedKeySpec(pkcs8(file)));
      Signature signer = Signature.getInstance(signature);
      signer.initSign(key);
      signer.update(shown.getEncoded());
      byte[] signed = signer.sign();
      signer.initVerify(shown);
      signer.update(shown.getEncoded());
      if (!signer.verify(signed)) {
        throw new IOException(mismatch);
      }
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IOException(mismatch, e);
    }
  }

  private static byte[] pkcs8(Path file) throws IOException {
    String text = text(file);
    List<byte[]> keys = blocks(text, "PRIVATE KEY");
    if (keys.isEmpty()) {
      throw new IOException(
          file
              + (text.contains("ENCRYPTED") ? " is encrypted" : " has no PKCS #8 key")
              + "; it must begin \"BEGIN PRIVATE KEY\", as \"openssl pkey\" writes it");
    }
    return keys.get(0);
  }

  private static List<byte[]> blocks(String text, String label) {
    return BLOCK
        .matcher(text)
        .results()
        .filter(block -> block.group(1).equals(label))
        .map(block -> Base64.getMimeDecoder().decode(block.group(2)))
        .toList();
  }

  private static String text(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAX_FILE_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new IOException(file + " does not exist, or cannot be read", e);
    }
  }
}
