package io.railhil.bench.run.loop;

import io.railhil.bench.files.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * How much lateness a real-time run may have and still be judged.
 *
 * @param latePercent of the bench's steps, those that begin more than a whole step late
 * @param latenessMs of the bench's worst step
 * @param missedPercent of a controller's frames, those answered after its period or never
 */
public record Budget(double latePercent, double latenessMs, double missedPercent) {
  public static final Budget DEFAULT = new Budget(1, 50, 1);

  /** Returns each way in which a run went past this budget, saying whose fault it was. */
  List<String> overruns(LinkReport report, long steps) {
    List<String> overruns = new ArrayList<>();
    report
        .lateness()
        .ifPresent(
            lateness -> {
              if (100.0 * report.lateSteps() > latePercent * steps) {
                overruns.add(
                    "the bench began %d of %d steps late; the budget is %s %%"
                        .formatted(report.lateSteps(), steps, Numbers.plain(latePercent)));
              }
              if (lateness.maxUs() > latenessMs * 1e3) {
                overruns.add(
                    "the bench began a step %s ms late; the budget is %s ms"
                        .formatted(
                            Numbers.significant(lateness.maxUs() / 1e3, 4),
                            Numbers.plain(latenessMs)));
              }
            });
    report
        .traffic()
        .forEach(
            (role, traffic) -> {
              if (100.0 * (traffic.missed() + traffic.lost()) > missedPercent * traffic.sent()) {
                overruns.add(
                    "the %s controller answered %d of %d frames late and %d never; the budget is %s %%"
                        .formatted(
                            role,
                            traffic.missed(),
                            traffic.sent(),
                            traffic.lost(),
                            Numbers.plain(missedPercent)));
              }
            });
    return overruns;
  }
}
