package io.railhil.bench.cli;

import io.railhil.bench.cli.calc.CalcCommand;
import io.railhil.bench.files.input.InputException;
import io.railhil.proto.Release;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code railhil} command. */
@Command(
    name = "railhil",
    description = "A hardware-in-the-loop bench for railway traction and brake controllers.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      RunCommand.class,
      AcceptCommand.class,
      SweepCommand.class,
      SearchCommand.class,
      ReplayCommand.class,
      CompareCommand.class,
      FitCommand.class,
      ConsoleCommand.class,
      CheckCommand.class,
      ValidateCommand.class,
      CalcCommand.class,
      ListCommand.class,
      InitCommand.class,
      DoctorCommand.class,
      ControllerCommand.class,
      UnitCommand.class,
      CompletionCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {"0:passed", "1:a check failed", "2:bad input or usage", "3:inconclusive"})
public final class Main {
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"railhil " + Release.VERSION};
    }
  }

  @Command(
      name = "railhil",
      mixinStandardHelpOptions = true,
      scope = ScopeType.INHERIT,
      versionProvider = Main.Version.class,
      subcommands = RunCommand.class)
  private static final class RunAlone {}

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    Charset charset = Charset.defaultCharset();
    PrintWriter out = new PrintWriter(System.out, true, charset);
    PrintWriter err = new PrintWriter(System.err, true, charset);
    int code = ExitCode.INCONCLUSIVE;
    try {
      code = execute(out, err, args);
    } catch (Error e) {
      // Left to the JVM this would exit with 1, which says that a check failed.
      internalError(e, err);
    } finally {
      System.exit(code);
    }
  }

  /** Runs a command in this process and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    int code =
        commandLine(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((failure, given) -> badUsage(failure, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
            .execute(args);
    out.flush();
    err.flush();
    return code;
  }

  /** Reading a command's options takes a while, so {@code run} does without the other commands. */
  private static CommandLine commandLine(String... args) {
    return new CommandLine(args.length > 0 && args[0].equals("run") ? new RunAlone() : new Main());
  }

  private static int badUsage(ParameterException failure, PrintWriter err) {
    CommandLine command = failure.getCommandLine();
    err.println(failure.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(failure, err) && command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    }
    return ExitCode.BAD_INPUT;
  }

  private static int failed(Exception failure, PrintWriter err) {
    if (failure instanceof InputException) {
      err.println(failure.getMessage());
      return ExitCode.BAD_INPUT;
    }
    internalError(failure, err);
    return ExitCode.INCONCLUSIVE;
  }

  private static void internalError(Throwable failure, PrintWriter err) {
    err.println("railhil has an internal error; please report it with what follows.");
    failure.printStackTrace(err);
  }
}
