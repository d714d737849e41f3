package io.railhil.bench.view.result;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.LinkReport;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Action;
import io.railhil.bench.run.scenario.Event;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.view.page.Cell;
import io.railhil.bench.view.page.Page;
import io.railhil.bridge.MessageTiming;
import io.railhil.bridge.timing.Distribution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run as report.html: the verdict, the checks, the plots, and then how it was run. */
final class ReportPage {
  private static final int DIGITS = 5;
  private static final int MOST_EVENTS = 500;

  /** A zoom shows at least this much on either side of what it is about. */
  private static final double AROUND_S = 1.5;

  private final RunResult result;
  private final Page page;

  private ReportPage(RunResult result) {
    this.result = result;
    Scenario scenario = result.scenario();
    page =
        new Page(
                scenario.name(),
                scenario.plant().vehicle().name()
                    + " · "
                    + seconds(result.simulatedS())
                    + " s simulated · "
                    + counts(result))
            .verdict(result.verdict());
  }

  static String of(RunResult result, @Nullable Plots plots) {
    ReportPage report = new ReportPage(result);
    boolean plotted = plots != null && result.steps() > 0;
    result.problems().forEach(problem -> report.page.warning("Not a pass: " + problem));
    result.doubts().forEach(doubt -> report.page.warning("Doubt: " + doubt));
    result.notes().forEach(report.page::warning);
    report.checks(plotted);
    if (plots != null && plotted) {
      plots.addTo(report.page.heading("Signals"), result);
    }
    report.events();
    report.timing();
    report.provenance();
    return report.page.html();
  }

  /** Returns how many checks passed, as words. */
  static String counts(RunResult result) {
    long passed =
        result.applied().stream().filter(check -> check.verdict() == Verdict.PASS).count();
    return passed + " of " + result.applied().size() + " checks passed";
  }

  private void checks(boolean plotted) {
    List<List<Cell>> rows = new ArrayList<>();
    List<Integer> order =
        IntStream.range(0, result.checks().size())
            .filter(i -> result.checks().get(i).applied())
            .boxed()
            .sorted(Comparator.comparing(i -> result.checks().get(i).verdict() == Verdict.PASS))
            .toList();
    for (int index : order) {
      CheckResult check = result.checks().get(index);
      Optional<Evidence> evidence = check.evidence();
      Cell name = Cell.of(check.name());
      if (plotted && evidence.isPresent()) {
        name = name.zoomingTo(zoom(index, check, evidence.get().timeS()));
      }
      rows.add(
          List.of(
              Cell.verdict(check.verdict()),
              name,
              decidedBy(check),
              Cell.number(evidence.map(it -> number(it.value())).orElse("")),
              Cell.number(evidence.map(it -> it.relation() + " " + number(it.limit())).orElse("")),
              Cell.number(evidence.map(it -> number(it.margin())).orElse("")),
              Cell.number(evidence.map(it -> seconds(it.timeS())).orElse("")),
              Cell.of(remark(check))));
    }
    page.table(
        "wide",
        List.of(
            Cell.of("Verdict"),
            Cell.of("Check"),
            Cell.of("Decided by"),
            Cell.number("Value"),
            Cell.number("Limit"),
            Cell.number("Margin"),
            Cell.number("At, s"),
            Cell.of("")),
        rows);
  }

  private static Cell decidedBy(CheckResult check) {
    String formula = check.evidence().map(Evidence::subject).orElse("");
    return check.says().isEmpty() || formula.isEmpty()
        ? Cell.of(check.says() + formula)
        : Cell.of(check.says()).folding(formula);
  }

  private static String remark(CheckResult check) {
    if (check.verdict() != Verdict.PASS) {
      return check.reason() + Summary.forces(check).map(forces -> "; " + forces).orElse("");
    }
    return check.metAtS().isPresent()
        ? "met at " + seconds(check.metAtS().getAsDouble()) + " s"
        : "";
  }

  private String zoom(int index, CheckResult check, double decidedS) {
    double firstS = check.violatedAtS().orElse(check.metAtS().orElse(decidedS));
    double lastS = check.violatedAtS().isPresent() ? decidedS : firstS;
    double aroundS = Math.max(AROUND_S, result.simulatedS() / 100);
    page.zoom(
        new Page.Zoom(
            Plots.checkId(index),
            Math.max(0, Math.min(firstS, lastS) - aroundS),
            Math.min(result.simulatedS(), Math.max(firstS, lastS) + aroundS),
            check.name() + ": " + Summary.explain(check)));
    check
        .violatedAtS()
        .ifPresent(atS -> page.mark(new Page.Mark(atS, "violation", "✗ " + check.name())));
    return Plots.checkId(index);
  }

  private void events() {
    List<List<Cell>> rows = new ArrayList<>();
    for (RunResult.Firing firing : result.events().stream().limit(MOST_EVENTS).toList()) {
      Event event = firing.event();
      boolean fault = event.actions().stream().anyMatch(action -> !(action instanceof Action.Move));
      firing
          .timeS()
          .ifPresent(
              atS ->
                  page.mark(
                      new Page.Mark(
                          atS,
                          fault ? "fault" : "event",
                          event.describe().replace("set ", "").replace("driver.", ""))));
      rows.add(
          List.of(
              Cell.number(
                  firing.timeS().isPresent() ? seconds(firing.timeS().getAsDouble()) : "never"),
              Cell.of(event.describe()),
              Cell.number(event.line() == 0 ? "live" : Integer.toString(event.line()))));
    }
    if (!rows.isEmpty()) {
      page.heading("Events and faults").table(List.of("At, s", "Action", "Line"), rows);
    }
    if (result.events().size() > MOST_EVENTS) {
      page.paragraph(
          "These are the first "
              + MOST_EVENTS
              + " of "
              + result.events().size()
              + "; result.json has them all.");
    }
  }

  private void timing() {
    LinkReport links = result.links();
    page.heading("Link timing")
        .paragraph(
            links.lateness().isPresent()
                ? "Real time. The bench began "
                    + links.lateSteps()
                    + " of "
                    + result.steps()
                    + " steps more than a step late; "
                    + Summary.ownShare(links.pauses().orElseThrow())
                    + "."
                : "Lockstep: the plant waited for every answer, so no deadline was tested.");
    if (!links.schedule().stalls().isEmpty()) {
      page.table(
          List.of("Stall at, s", "Late by, ms", "Until, s"),
          links.schedule().stalls().stream()
              .map(
                  stall ->
                      List.of(
                          Cell.number(Numbers.plain(stall.atS())),
                          Cell.number(Numbers.significant(stall.lateMs(), 3)),
                          Cell.number(Numbers.plain(stall.untilS()))))
              .toList());
    }
    List<List<Cell>> counts = new ArrayList<>();
    Map<String, Distribution> times = new LinkedHashMap<>();
    links.lateness().ifPresent(lateness -> times.put("The bench's step lateness", lateness));
    links
        .traffic()
        .forEach(
            (role, traffic) -> {
              String unit = role.toUpperCase(Locale.ROOT);
              Stream<Cell> numbers =
                  LongStream.of(
                          traffic.sent(),
                          traffic.missed(),
                          traffic.lost(),
                          traffic.duplicate(),
                          traffic.stale(),
                          traffic.dropped())
                      .mapToObj(n -> Cell.number(Long.toString(n)));
              counts.add(Stream.concat(Stream.of(Cell.of(unit)), numbers).toList());
              traffic.roundTrip().ifPresent(trip -> times.put(unit + " round trip", trip));
            });
    page.table(
        List.of("Frames", "Sent", "Missed", "Lost", "Duplicate", "Stale", "Dropped by faults"),
        counts);
    List<List<Cell>> spreads = new ArrayList<>();
    times.forEach(
        (what, spread) ->
            spreads.add(
                Stream.concat(
                        Stream.of(Cell.of(what)),
                        DoubleStream.of(
                                spread.medianUs(), spread.p99Us(), spread.p999Us(), spread.maxUs())
                            .mapToObj(us -> Cell.number(Long.toString(Math.round(us)))))
                    .toList()));
    if (!spreads.isEmpty()) {
      page.table(List.of("Microseconds", "Median", "99 %", "99.9 %", "Worst"), spreads);
    }
    links.traffic().forEach((role, traffic) -> messages(role, traffic.messages()));
  }

  private void messages(String role, List<MessageTiming> messages) {
    List<List<Cell>> rows = new ArrayList<>();
    for (MessageTiming message : messages) {
      Distribution times = message.times();
      Stream<Cell> numbers =
          DoubleStream.of(
                  message.periodMs(),
                  (double) message.count(),
                  times.medianUs() / 1e3,
                  times.p99Us() / 1e3,
                  times.maxUs() / 1e3,
                  (double) message.bad(),
                  (double) message.repeated(),
                  (double) message.lost())
              .mapToObj(
                  value ->
                      Cell.number(
                          value == Math.rint(value)
                              ? Numbers.plain(value)
                              : Numbers.significant(value, 3)));
      rows.add(
          Stream.concat(
                  Stream.of(Cell.of(message.name()), Cell.of(message.sent() ? "bench" : "unit")),
                  numbers)
              .toList());
    }
    if (!rows.isEmpty()) {
      page.heading("Messages on the " + role.toUpperCase(Locale.ROOT) + "'s bus")
          .paragraph(
              "The times are in milliseconds: how late the bench's messages left, and how long after the last the unit's came.")
          .table(
              List.of(
                  "Message",
                  "From",
                  "Period",
                  "Count",
                  "Median",
                  "99 %",
                  "Worst",
                  "Clipped or damaged",
                  "Repeated",
                  "Lost"),
              rows);
    }
  }

  private void provenance() {
    Scenario scenario = result.scenario();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Scenario", scenario.source());
    result
        .controllers()
        .forEach(
            (role, who) ->
                facts.put(role.toUpperCase(Locale.ROOT), who.name() + " " + who.version()));
    facts.put(
        "Steps",
        result.steps()
            + " of "
            + Numbers.plain(scenario.clock().stepUs() / 1e3)
            + " ms, in "
            + number(result.timing().loopWallS())
            + " s of wall time");
    facts.put("Ended by", result.ending().id());
    facts.put("Seed", Long.toString(scenario.plant().seed()));
    facts.put("Inputs, SHA-256", scenario.inputsHash());
    page.heading("Provenance")
        .table(
            List.of(),
            facts.entrySet().stream()
                .map(fact -> List.of(Cell.of(fact.getKey()), Cell.of(fact.getValue())))
                .toList());
  }

  private static String number(double value) {
    return Numbers.significant(value, DIGITS);
  }

  private static String seconds(double timeS) {
    return Numbers.significant(timeS, 11);
  }
}
