package io.railhil.bench.study.accept;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.JsonText;
import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.LinkReport;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.monitor.Band;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.view.result.StallJson;
import io.railhil.proto.Identity;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An attempt as the journal has it: all that the verdict and its reports need. Numbers that must
 * come back exactly, and may be infinite, are written as text.
 */
final class AttemptJson {
  private AttemptJson() {}

  /** Writes its fields into an object that is open. */
  static void write(Attempt attempt, JsonGenerator json) throws IOException {
    RunResult run = attempt.run();
    json.writeStringField("ending", run.ending().id());
    json.writeBooleanField("blamed", attempt.blamed());
    json.writeNumberField("sound_until_s", attempt.soundUntilS());
    json.writeNumberField("steps", run.steps());
    json.writeNumberField("loop_wall_s", run.timing().loopWallS());
    JsonText.texts("problems", run.problems(), json);
    JsonText.texts("doubts", run.doubts(), json);
    JsonText.texts("notes", run.notes(), json);
    JsonText.controllers(run.controllers(), json);
    StallJson.write(attempt.stalls(), json);
    numbers("speeds_kmh", attempt.speedsKmh().stream(), json);
    numbers("slips_kmh", attempt.slipsKmh().stream(), json);
    json.writeArrayFieldStart("gaps");
    for (Gap gap : attempt.gaps()) {
      json.writeStartObject();
      numbers("from_to_s", Stream.of(gap.fromS(), gap.toS()), json);
      requirements("requirements", gap.requirements(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("judged_s");
    for (Requirement each : new TreeSet<>(attempt.judged().requirements())) {
      numbers(
          each.id(),
          Arrays.stream(Band.values()).map(band -> attempt.judged().of(each, band)),
          json);
    }
    json.writeEndObject();
    json.writeObjectFieldStart("checks");
    for (CheckResult check : run.applied()) {
      write(check, json);
    }
    json.writeEndObject();
  }

  private static void write(CheckResult check, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(check.name());
    json.writeStringField("verdict", check.verdict().id());
    json.writeStringField("reason", check.reason());
    json.writeNumberField("judged_steps", check.judgedSteps());
    numbers("forces_kn", check.forcesKn().stream(), json);
    numbers("violated_at_s", check.violatedAtS().stream().boxed(), json);
    if (check.evidence().isPresent()) {
      Evidence found = check.evidence().get();
      json.writeStringField("subject", found.subject());
      json.writeStringField("relation", found.relation());
      numbers(
          "value_limit_margin_time",
          Stream.of(found.value(), found.limit(), found.margin(), found.timeS()),
          json);
    }
    json.writeEndObject();
  }

  private static void numbers(String field, Stream<Double> numbers, JsonGenerator json)
      throws IOException {
    JsonText.texts(field, numbers.map(String::valueOf).toList(), json);
  }

  /** Reads an attempt at a scenario. Its events and its timing histograms are left out. */
  static Attempt read(Node line, Scenario scenario) {
    Map<String, Identity> controllers = new TreeMap<>();
    for (String role : line.get("controllers").keys()) {
      Node who = line.get("controllers").get(role);
      controllers.put(
          role, new Identity(who.get("name").exactText(), who.get("version").exactText()));
    }
    BandTimes judged = new BandTimes();
    Node times = line.get("judged_s").allow(Requirement.ids());
    for (String id : times.keys()) {
      Iterator<Double> seconds = numbers(times.get(id), Band.values().length).iterator();
      Arrays.stream(Band.values())
          .forEach(band -> judged.add(Requirement.of(id), band, seconds.next()));
    }
    RunResult run =
        new RunResult(
            scenario,
            constant(line.get("ending"), Ending.values()),
            texts(line.get("problems")),
            texts(line.get("doubts")),
            scenario.checks().stream().map(check -> check(check, line.get("checks"))).toList(),
            List.of(),
            texts(line.get("notes")),
            controllers,
            line.get("steps").whole(0, scenario.steps()),
            new RunResult.Timing(line.get("loop_wall_s").number(0, Double.MAX_VALUE), 0, 0, 1),
            LinkReport.NONE);
    return new Attempt(
        run,
        judged,
        StallJson.read(line),
        line.get("gaps").list().stream().map(AttemptJson::gap).toList(),
        numbers(line.get("speeds_kmh").list()),
        line.find("slips_kmh").map(slips -> numbers(slips.list())).orElse(List.of()),
        line.get("blamed").bool(),
        line.get("sound_until_s").number(0, Double.MAX_VALUE));
  }

  private static Gap gap(Node gap) {
    List<Double> timesS = numbers(gap.get("from_to_s"), 2);
    return new Gap(timesS.get(0), timesS.get(1), requirements(gap.get("requirements")));
  }

  static void requirements(String field, Set<Requirement> some, JsonGenerator json)
      throws IOException {
    JsonText.texts(field, some.stream().map(Requirement::id).sorted().toList(), json);
  }

  static Set<Requirement> requirements(Node ids) {
    return ids.list().stream()
        .map(id -> Requirement.of(id.choice(Requirement.ids())))
        .collect(Collectors.toSet());
  }

  private static CheckResult check(Check check, Node applied) {
    if (!applied.has(check.name())) {
      return check.newJudge(0).result(true);
    }
    Node found = applied.get(check.name());
    return new CheckResult(
        check.name(),
        check.about().says(),
        constant(found.get("verdict"), Verdict.values()),
        found.get("reason").exactText(),
        found
            .find("value_limit_margin_time")
            .map(list -> numbers(list, 4))
            .map(
                it ->
                    new Evidence(
                        found.get("subject").text(),
                        it.get(0),
                        found.get("relation").text(),
                        it.get(1),
                        it.get(2),
                        it.get(3))),
        numbers(found.get("forces_kn").list(0, 2)),
        numbers(found.get("violated_at_s").list(0, 1)).stream()
            .mapToDouble(timeS -> timeS)
            .findAny(),
        OptionalDouble.empty(),
        found.get("judged_steps").whole(0, Long.MAX_VALUE));
  }

  private static <E extends Enum<E>> E constant(Node word, E[] all) {
    List<String> ids =
        Arrays.stream(all).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    return all[ids.indexOf(word.choice(ids))];
  }

  private static List<String> texts(Node list) {
    return list.list().stream().map(Node::exactText).toList();
  }

  private static List<Double> numbers(Node list, int count) {
    return numbers(list.list(count, count));
  }

  private static List<Double> numbers(List<Node> items) {
    return items.stream().map(AttemptJson::number).toList();
  }

  private static double number(Node item) {
    try {
      return Double.parseDouble(item.text());
    } catch (NumberFormatException e) {
      throw item.error(Suggestions.quote(item.text()) + " is not a number");
    }
  }
}
