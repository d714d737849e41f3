package io.railhil.bench.view.result;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Results as JUnit XML: a suite for each group of cases, such as a scenario and its checks. What is
 * inconclusive is an error, because CI servers count a skipped case as harmless.
 */
public final class JunitXml {
  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  /**
   * One test case.
   *
   * @param verdict empty if it is skipped
   * @param message why it did not pass, or was skipped
   * @param output what else a reader must know of it, or empty
   */
  public record Case(String name, Optional<Verdict> verdict, String message, String output) {}

  /** One test suite. All its cases have the same class name. */
  public record Group(
      String name,
      String className,
      String file,
      double timeS,
      Map<String, String> properties,
      List<Case> cases,
      List<String> output) {}

  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(List<Group> groups) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitXml(xml).document(groups);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
    return text + "\n";
  }

  /** Returns a run's checks as a group, given the name of its folder. */
  public static Group group(String folder, RunResult result) {
    List<Case> cases = new ArrayList<>();
    for (CheckResult check : result.applied()) {
      cases.add(new Case(check.name(), Optional.of(check.verdict()), Summary.explain(check), ""));
    }
    if (!result.problems().isEmpty()) {
      String ending = result.ending().completed() ? "" : result.ending().id() + ": ";
      cases.add(
          new Case(
              "(the run)",
              Optional.of(Verdict.INCONCLUSIVE),
              ending + String.join("; ", result.problems()),
              ""));
    }
    return new Group(
        result.scenario().name(),
        folder,
        result.scenario().source(),
        result.timing().loopWallS(),
        Map.of(),
        cases,
        Stream.concat(
                result.notes().stream(),
                result.doubts().stream().map(doubt -> "Doubt: " + doubt + "."))
            .toList());
  }

  private void document(List<Group> groups) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites", 0, "railhil");
    totals(groups.stream().flatMap(group -> group.cases().stream()).toList());
    for (Group group : groups) {
      suite(group);
    }
    close(0);
  }

  private void suite(Group group) throws XMLStreamException {
    open("testsuite", 1, group.name());
    attribute("file", group.file());
    attribute("time", String.format(Locale.ROOT, "%.3f", group.timeS()));
    totals(group.cases());
    if (!group.properties().isEmpty()) {
      xml.writeStartElement("properties");
      for (Map.Entry<String, String> property : group.properties().entrySet()) {
        open("property", 2, property.getKey());
        attribute("value", property.getValue());
        xml.writeEndElement();
      }
      close(1);
    }
    for (Case each : group.cases()) {
      testCase(each, group.className());
    }
    output(String.join(" ", group.output()));
    close(1);
  }

  private void testCase(Case test, String className) throws XMLStreamException {
    open("testcase", 2, test.name());
    attribute("classname", className);
    Verdict verdict = test.verdict().orElse(null);
    if (verdict == null) {
      xml.writeEmptyElement("skipped");
      attribute("message", test.message());
    } else if (verdict != Verdict.PASS) {
      xml.writeStartElement(verdict == Verdict.FAIL ? "failure" : "error");
      attribute("type", verdict.id());
      attribute("message", test.message());
      xml.writeCharacters(clean(test.message()));
      xml.writeEndElement();
    }
    output(test.output());
    xml.writeEndElement();
  }

  private void output(String text) throws XMLStreamException {
    if (!text.isEmpty()) {
      xml.writeStartElement("system-out");
      xml.writeCharacters(clean(text));
      xml.writeEndElement();
    }
  }

  private void totals(List<Case> cases) throws XMLStreamException {
    attribute("tests", Integer.toString(cases.size()));
    attribute("failures", count(cases, Optional.of(Verdict.FAIL)));
    attribute("errors", count(cases, Optional.of(Verdict.INCONCLUSIVE)));
    attribute("skipped", count(cases, Optional.empty()));
  }

  private static String count(List<Case> cases, Optional<Verdict> verdict) {
    return Long.toString(cases.stream().filter(each -> each.verdict().equals(verdict)).count());
  }

  private void open(String element, int depth, String name) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
    attribute("name", name);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, clean(value));
  }

  private static String clean(String text) {
    return NOT_XML.matcher(text).replaceAll(" ");
  }
}
