package io.railhil.bench.study.campaign;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.view.result.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Joins every shard of a sweep into what an unsharded sweep would have written. */
public final class Merge {
  private static final int MOST_NAMED = 20;

  private record Shard(Path folder, Manifest manifest) {}

  private Merge() {}

  /** Refuses a shard that is missing, repeated, unfinished, damaged or of another campaign. */
  public static Sweep.Result of(List<Path> folders, Path out) throws IOException {
    List<Shard> shards = complete(folders, out);
    Manifest first = shards.get(0).manifest();
    Manifest whole =
        new Manifest(
            first.campaign(),
            first.name(),
            first.design(),
            first.parameters(),
            first.keep(),
            1,
            1,
            first.controllers(),
            Tally.NONE);
    List<SweepRowReader> readers = new ArrayList<>();
    SweepFolder files = new SweepFolder(out, whole, false);
    try (files) {
      for (Shard shard : shards) {
        readers.add(new SweepRowReader(shard.folder(), shard.manifest()));
      }
      for (int run = 0; run < whole.ownRuns(); run++) {
        SweepRow row = readers.get(run % shards.size()).next().orElseThrow();
        if (row.outcome().verdict() == Verdict.FAIL && files.keepsMore()) {
          copy(
              SweepFolder.failure(shards.get(run % shards.size()).folder(), run),
              SweepFolder.failure(out, run));
        }
        files.add(row, whole.controllers());
      }
    } finally {
      for (SweepRowReader reader : readers) {
        reader.close();
      }
    }
    return Sweep.Result.of(files.manifest(), "");
  }

  private static List<Shard> complete(List<Path> folders, Path out) throws IOException {
    TreeMap<Integer, Shard> shards = new TreeMap<>();
    Manifest first = Manifest.read(folders.get(0));
    for (Path folder : folders) {
      Manifest manifest = Manifest.read(folder);
      String problem = problem(folder, manifest, first);
      if (Files.exists(out) && Files.isSameFile(folder, out)) {
        problem = "it is also --out, and the merge would overwrite it";
      } else if (shards.put(manifest.shard(), new Shard(folder, manifest)) != null) {
        problem = "shard " + manifest.shard() + " is given twice";
      }
      if (!problem.isEmpty()) {
        throw new InputException(folder.toString(), problem);
      }
    }
    List<Integer> missing =
        IntStream.rangeClosed(1, first.shards())
            .boxed()
            .filter(shard -> !shards.containsKey(shard))
            .limit(MOST_NAMED)
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          "--merge", "of " + first.shards() + " shards, these are missing: " + missing);
    }
    return List.copyOf(shards.values());
  }

  private static String problem(Path folder, Manifest manifest, Manifest first) {
    if (!manifest.campaign().equals(first.campaign()) || manifest.shards() != first.shards()) {
      return "this shard is of another campaign than the first: its files, options or railhil version differ";
    }
    if (!manifest.finished()) {
      return "this shard has not finished; its own command resumes it";
    }
    if (!manifest.controllers().equals(first.controllers())) {
      return "this shard ran against other controllers than the first";
    }
    Tally tally = Tally.NONE;
    try (SweepRowReader rows = new SweepRowReader(folder, manifest)) {
      for (Optional<SweepRow> row = rows.next(); row.isPresent(); row = rows.next()) {
        tally = tally.plus(row.get().outcome().verdict());
      }
    } catch (IOException e) {
      return SweepRow.FILE + " cannot be read: " + TextFiles.reason(e);
    }
    return tally.equals(manifest.tally())
        ? ""
        : SweepRow.FILE + " does not hold the runs that " + Manifest.FILE + " counts";
  }

  private static void copy(Path from, Path to) throws IOException {
    if (Files.exists(from)) {
      Files.createDirectories(CampaignRuns.folderOf(to));
      Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
      for (String name : OutputFolder.RUN_FILES) {
        if (Files.exists(CampaignRuns.folderOf(from).resolve(name))) {
          Files.copy(
              CampaignRuns.folderOf(from).resolve(name),
              CampaignRuns.folderOf(to).resolve(name),
              StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
