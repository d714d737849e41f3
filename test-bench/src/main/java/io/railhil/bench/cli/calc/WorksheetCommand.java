package io.railhil.bench.cli.calc;

import io.railhil.bench.view.worksheet.Worksheet;
import io.railhil.bench.view.worksheet.WorksheetPage;
import io.railhil.bench.view.worksheet.Worksheets;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that has a study fill a worksheet, and prints it. */
public abstract class WorksheetCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--json", description = "Prints the result as one JSON object.")
  boolean json;

  @Mixin PageOption page = new PageOption();

  protected WorksheetCommand() {}

  /** Returns where progress is shown. */
  protected final PrintWriter status() {
    return spec.commandLine().getErr();
  }

  /** Gives the options' values to the study. */
  public abstract Worksheet calculate();

  @Override
  public final Integer call() throws IOException {
    Worksheet sheet = calculate();
    spec.commandLine().getOut().print(json ? Worksheets.json(sheet) : Worksheets.text(sheet));
    page.write(() -> WorksheetPage.of(sheet));
    return sheet.failures().isEmpty() ? 0 : 1;
  }
}
