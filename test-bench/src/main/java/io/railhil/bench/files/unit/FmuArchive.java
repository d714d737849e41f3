package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.text.Digests;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An FMU's file, checked whole. Only what this platform needs is ever unpacked. */
public final class FmuArchive {
  private static final int MAX_ENTRIES = 20_000;
  private static final long MAX_BYTES = 1L << 30;
  private static final int MAX_DESCRIPTION_BYTES = 32 << 20;
  private static final String DESCRIPTION = "modelDescription.xml";

  final FmuDescription description;
  final String binaries;
  final String library;
  final String sha256;
  private final Path file;

  /** Gives the place for an entry's bytes. */
  private interface Sink {
    OutputStream open(String name) throws IOException;
  }

  FmuArchive(Path file) {
    this.file = file;
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder; the FMU's own file is needed");
    }
    try (ZipFile zip = open()) {
      Map<String, ZipEntry> entries = entries(zip);
      ZipEntry described = entries.get(DESCRIPTION);
      if (described == null || described.getSize() > MAX_DESCRIPTION_BYTES) {
        throw new IOException(
            described == null
                ? "it has no " + DESCRIPTION + " at its top"
                : "its description is larger than the limit of 32 MiB");
      }
      ByteArrayOutputStream xml = new ByteArrayOutputStream();
      copy(zip, described, xml);
      description =
          new FmuDescription(XmlElement.parse(file + "!" + DESCRIPTION, xml.toByteArray()));
      binaries = "binaries/" + platform(description.fmiVersion);
      library = description.identifier + System.mapLibraryName("x").replaceFirst(".*x", "");
      if (!entries.containsKey(binaries + "/" + library)) {
        throw noLibrary(entries.keySet());
      }
      extract(zip, name -> OutputStream.nullOutputStream());
      sha256 = hash(file);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          file.toString(),
          "this is no usable FMU: "
              + Suggestions.printable(
                  e instanceof IOException failure
                      ? TextFiles.reason(failure)
                      : "the archive is damaged"));
    }
  }

  /** Names that are not marked as UTF-8 may be in any code page, and all bytes are Latin-1. */
  private ZipFile open() throws IOException {
    try {
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw new IOException(
          "the archive is damaged, or no ZIP archive (" + e.getMessage() + ")", e);
    }
  }

  /** Returns the files by their names, with the backslashes of some tools mended. */
  private static Map<String, ZipEntry> entries(ZipFile zip) throws IOException {
    if (zip.size() > MAX_ENTRIES) {
      throw new IOException("it has more than the limit of " + MAX_ENTRIES + " entries");
    }
    Map<String, ZipEntry> entries = new LinkedHashMap<>();
    long bytes = 0;
    for (ZipEntry entry : zip.stream().toList()) {
      String name = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
      if (name.matches("(?s)/.*|.*[:\\x00].*|(.*/)?\\.\\.(/.*)?")) {
        throw new IOException(
            "the entry " + Suggestions.quote(name) + " would lie outside its folder");
      }
      bytes += Math.min(entry.getSize(), MAX_BYTES + 1);
      if (entry.getSize() < 0 || bytes > MAX_BYTES) {
        throw new IOException("unpacked, it is larger than the limit of 1 GiB");
      }
      if (!name.isEmpty() && !name.endsWith("/") && entries.put(name, entry) != null) {
        throw new IOException("it has the entry " + Suggestions.quote(name) + " twice");
      }
    }
    return entries;
  }

  /** The JDK checks neither an entry's stated size nor its CRC. */
  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] buffer = new byte[1 << 16];
      long left = entry.getSize();
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        left -= count;
        out.write(buffer, 0, count);
      }
      if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("its size or checksum is wrong");
      }
    } catch (ZipException | EOFException e) {
      throw new IOException(
          "the archive is damaged at " + Suggestions.quote(entry.getName()) + ": " + e.getMessage(),
          e);
    }
  }

  private void extract(ZipFile zip, Sink sink) throws IOException {
    for (Map.Entry<String, ZipEntry> entry : entries(zip).entrySet()) {
      String name = entry.getKey();
      if (name.equals(DESCRIPTION)
          || name.startsWith(binaries + "/")
          || name.startsWith("resources/")) {
        try (OutputStream out = sink.open(name)) {
          copy(zip, entry.getValue(), out);
        }
      }
    }
  }

  /** Unpacks its description, this platform's binaries and its resources into a folder. */
  public void unpack(Path folder) throws IOException {
    if (!hash(file).equals(sha256)) {
      throw new IOException(file + " has changed since it was read");
    }
    Files.createDirectories(folder.resolve("resources"));
    try (ZipFile zip = open()) {
      extract(
          zip,
          name -> {
            Path target = folder.resolve(name);
            Files.createDirectories(TextFiles.folderOf(target));
            return Files.newOutputStream(target);
          });
    }
  }

  static String hash(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), Digests.sha256())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    }
  }

  /** Returns the folder in which a version of FMI keeps this machine's library. */
  private static String platform(int fmiVersion) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String family =
        system.startsWith("windows") ? "windows" : system.startsWith("mac") ? "darwin" : system;
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    return fmiVersion == 2 ? family.replace("windows", "win") + "64" : processor + "-" + family;
  }

  private InputException noLibrary(Set<String> names) {
    List<String> built =
        names.stream()
            .filter(name -> name.matches("binaries/[^/]+/[^/]+"))
            .map(name -> name.split("/", -1)[1])
            .distinct()
            .sorted()
            .toList();
    boolean sources = names.stream().anyMatch(name -> name.startsWith("sources/"));
    return new InputException(
        file.toString(),
        Suggestions.printable(
            "it has no library for this platform, %s/%s. It has %s. Ask its supplier for an FMU built for %s%s"
                .formatted(
                    binaries,
                    library,
                    built.isEmpty() ? "no library at all" : "files for " + String.join(", ", built),
                    binaries.substring("binaries/".length()),
                    sources ? ", or build one from the C sources that it holds" : "")));
  }
}
