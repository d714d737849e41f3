package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What more is known of a failed requirement.
 *
 * @param reference its verdict in the same scenario with the reference controllers, if others had
 *     run
 * @param failingAlone the roles whose controller fails it beside the other reference one, if both
 *     were the user's
 * @param excerpt a short scenario that repeats a failure which only long scenarios showed
 */
record FollowUp(
    Optional<Verdict> reference, Optional<List<String>> failingAlone, Optional<Excerpt> excerpt) {
  /** A scenario's text, and the file that it goes to. */
  record Excerpt(Path file, String text) {}

  /** Returns it in words, with nothing for what is not known. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    reference.ifPresent(
        verdict ->
            sentences.add(
                verdict == Verdict.FAIL
                    ? "The reference controllers fail there too, so look at the vehicle and the limit."
                    : "The reference controllers "
                        + (verdict == Verdict.PASS
                            ? "pass there."
                            : "are not judged on it there.")));
    failingAlone.ifPresent(
        roles ->
            sentences.add(
                switch (roles.size()) {
                  case 0 ->
                      "Each of your controllers passes there beside the other reference one, so look at how they work together.";
                  case 1 ->
                      "Only your "
                          + roles.get(0).toUpperCase(Locale.ROOT)
                          + " fails there beside the other reference controller.";
                  default ->
                      "Each of your controllers fails there beside the other reference one too.";
                }));
    excerpt.ifPresent(it -> sentences.add("A short scenario repeats it: " + it.file()));
    return sentences;
  }
}
