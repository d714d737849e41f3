package io.railhil.bench.cli;

import io.railhil.bench.cli.link.LinkOptions;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.study.campaign.CampaignRuns;
import io.railhil.bench.study.campaign.CampaignStopped;
import io.railhil.bench.study.campaign.ParameterSpace;
import io.railhil.bench.study.campaign.Sweep;
import io.railhil.bench.view.result.FolderLock;
import io.railhil.bridge.LinkException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that sweep and search share, and the carrying out of either. */
final class CampaignOptions {
  /** Work on one pair of controllers. */
  interface Work {
    Sweep.Result on(CampaignRuns trials) throws IOException;
  }

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("out");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds the choice of points (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Holds a parameter at a value.")
  Map<String, String> fixed = new TreeMap<>();

  @Mixin RealTimeOptions realTime = new RealTimeOptions();
  @Mixin LinkOptions links = new LinkOptions();

  ParameterSpace space(Node root, Path file) {
    return new ParameterSpace(root, TextFiles.folderOf(file), fixed);
  }

  /** Returns true if runs can go side by side, and each would come out the same again. */
  boolean repeatable() {
    return !links.reachOutside() && realTime.budget().isEmpty();
  }

  /** Opens the links, does the work and prints how it came out. Returns the exit code. */
  int carryOut(CommandSpec spec, Work work) {
    Optional<Budget> budget = realTime.budget();
    PrintWriter err = spec.commandLine().getErr();
    OptionValues.requireFolder("--out", out);
    links.review(List.of(), budget.isPresent(), err);
    try (Interruption interruption = new Interruption();
        Links opened = openLinks(err)) {
      Sweep.Result result =
          work.on(
              new CampaignRuns(
                  run -> {
                    if (links.reachOutside()) {
                      run.tcu(opened.tcu()).bcu(opened.bcu());
                    }
                    budget.ifPresent(run::realTime);
                  }));
      result.lines().forEach(spec.commandLine().getOut()::println);
      spec.commandLine().getOut().println("  results in " + Suggestions.printable(out.toString()));
      return interruption.requested() ? ExitCode.INCONCLUSIVE : ExitCode.of(result.verdict());
    } catch (IOException | LinkException | CampaignStopped e) {
      err.println("stopped: " + Suggestions.printable(String.valueOf(e.getMessage())));
      return ExitCode.INCONCLUSIVE;
    }
  }

  private Links openLinks(PrintWriter err) throws IOException, LinkException {
    FolderLock.requireFree(out);
    return links.open(err);
  }
}
