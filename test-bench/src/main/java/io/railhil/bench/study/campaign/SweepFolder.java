package io.railhil.bench.study.campaign;

import io.railhil.bench.view.result.FolderLock;
import io.railhil.bench.view.result.OutputFiles;
import io.railhil.bench.view.result.OutputFolder;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/**
 * A sweep's files. Each row is on disk once it is added, and memory does not grow with their
 * number.
 */
final class SweepFolder implements AutoCloseable {
  static final String FAILURES = "failures";

  private final Path folder;
  private final SweepPage page;
  private final OutputStream rows;
  private final FolderLock lock;
  private Manifest manifest;

  /** Starts the files afresh or, to resume, keeps the rows that are whole. */
  SweepFolder(Path folder, Manifest start, boolean resume) throws IOException {
    this.folder = folder;
    manifest = start.with(start.controllers(), Tally.NONE);
    page = new SweepPage(start, folder);
    lock = new FolderLock(folder);
    try {
      rows = openRows(resume);
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /** Another sweep's rows go before this manifest comes, or a kill between would adopt them. */
  private OutputStream openRows(boolean resume) throws IOException {
    Path file = folder.resolve(SweepRow.FILE);
    Path draft = folder.resolve("." + SweepRow.FILE + ".part");
    OutputFolder.withdraw(folder);
    if (!resume) {
      Files.deleteIfExists(file);
    }
    manifest.write(folder);
    try (OutputStream whole = new BufferedOutputStream(Files.newOutputStream(draft))) {
      whole.write(line(SweepRow.header(manifest.parameters())));
      if (resume) {
        copyWholeRows(Files.size(file), whole);
      } else {
        deleteFailures();
      }
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    // Unlike a channel, this stream survives an interrupt.
    return new FileOutputStream(file.toFile(), true);
  }

  /** A row without its line's end may have been cut anywhere. */
  private void copyWholeRows(long fileBytes, OutputStream to) throws IOException {
    long bytes = line(SweepRow.header(manifest.parameters())).length;
    try (SweepRowReader earlier = new SweepRowReader(folder, manifest)) {
      for (Optional<SweepRow> row = earlier.next(); row.isPresent(); row = earlier.next()) {
        byte[] line = line(row.get().line());
        bytes += line.length;
        if (bytes <= fileBytes) {
          to.write(line);
          count(row.get());
        }
      }
    }
  }

  void disown() {
    manifest = manifest.disowned();
  }

  private void deleteFailures() throws IOException {
    if (Files.isDirectory(folder.resolve(FAILURES))) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder.resolve(FAILURES), "run-*.yaml")) {
        for (Path file : files) {
          CampaignRuns.delete(file);
        }
      }
    }
  }

  /** Returns where a failed run's scenario is kept. */
  static Path failure(Path folder, int run) {
    return folder.resolve(FAILURES).resolve("run-" + (run + 1) + ".yaml");
  }

  Manifest manifest() {
    return manifest;
  }

  /** Returns true if a further failure's files are to be kept. */
  boolean keepsMore() {
    return manifest.tally().failed() < manifest.keep();
  }

  void add(SweepRow row, String controllers) throws IOException {
    if (!controllers.equals(manifest.controllers())) {
      manifest = manifest.with(controllers, manifest.tally());
      manifest.write(folder);
    }
    rows.write(line(row.line()));
    count(row);
  }

  private void count(SweepRow row) {
    manifest =
        manifest.with(manifest.controllers(), manifest.tally().plus(row.outcome().verdict()));
    page.add(row);
  }

  private static byte[] line(String text) {
    return (text + "\n").getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      rows.close();
      OutputFiles.replace(folder.resolve(OutputFolder.INDEX), page.html(manifest));
      manifest.write(folder);
    }
  }
}
