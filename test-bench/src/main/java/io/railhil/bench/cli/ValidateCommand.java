package io.railhil.bench.cli;

import io.railhil.bench.cli.calc.PageOption;
import io.railhil.bench.study.validate.Figure;
import io.railhil.bench.study.validate.FigureTables;
import io.railhil.bench.study.validate.Validation;
import io.railhil.bench.study.validate.ValidationPage;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railhil validate}. */
@Command(name = "validate", description = "Shows every published figure beside the simulated one.")
final class ValidateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--markdown", description = "Prints the manual's validation page.")
  boolean markdown;

  @Mixin PageOption page = new PageOption();

  @Override
  public Integer call() {
    List<Figure> figures = Validation.measure();
    spec.commandLine()
        .getOut()
        .print(markdown ? FigureTables.markdown(figures) : FigureTables.plain(figures));
    page.write(() -> ValidationPage.of(figures));
    return figures.stream().anyMatch(Figure::missed) ? ExitCode.FAILED : ExitCode.PASSED;
  }
}
