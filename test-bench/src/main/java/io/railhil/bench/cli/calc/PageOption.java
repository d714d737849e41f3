package io.railhil.bench.cli.calc;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.view.result.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that also writes a command's result as a page. */
public final class PageOption {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also writes the result as a page, with its curves.")
  private @Nullable Path file;

  /** Writes the page, if one was asked for. */
  public void write(Supplier<String> html) {
    if (file != null) {
      if (Files.exists(file) && !file.toString().matches("(?is).*\\.html?")) {
        throw new InputException(
            "--html", file + " exists and is not named as a page, so it is left alone");
      }
      try {
        OutputFiles.replace(file, html.get());
      } catch (IOException e) {
        throw new InputException("--html", String.valueOf(e.getMessage()));
      }
    }
  }
}
