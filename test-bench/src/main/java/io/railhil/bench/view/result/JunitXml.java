package io.railhil.bench.view.result;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Results as JUnit XML: a suite for each scenario and a case for each check. What is inconclusive
 * is an error, because CI servers count a skipped case as harmless.
 */
final class JunitXml {
  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private record Case(String name, Verdict verdict, String message) {}

  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Takes for each result the name of its folder. */
  static String of(List<String> folders, List<RunResult> results) throws IOException {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitXml(xml).document(folders, results);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException("junit.xml cannot be written: " + e.getMessage(), e);
    }
    return text + "\n";
  }

  private static List<Case> cases(RunResult result) {
    List<Case> cases = new ArrayList<>();
    for (CheckResult check : result.applied()) {
      cases.add(new Case(check.name(), check.verdict(), Summary.explain(check)));
    }
    if (!result.problems().isEmpty()) {
      String ending = result.ending().completed() ? "" : result.ending().id() + ": ";
      cases.add(
          new Case(
              "(the run)", Verdict.INCONCLUSIVE, ending + String.join("; ", result.problems())));
    }
    return cases;
  }

  private void document(List<String> folders, List<RunResult> results) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites", 0, "railhil");
    totals(results.stream().flatMap(result -> cases(result).stream()).toList());
    for (int i = 0; i < results.size(); i++) {
      suite(folders.get(i), results.get(i));
    }
    close(0);
  }

  private void suite(String folder, RunResult result) throws XMLStreamException {
    List<Case> cases = cases(result);
    open("testsuite", 1, result.scenario().name());
    attribute("file", result.scenario().source());
    attribute("time", String.format(Locale.ROOT, "%.3f", result.timing().loopWallS()));
    totals(cases);
    for (Case each : cases) {
      open("testcase", 2, each.name());
      attribute("classname", folder);
      if (each.verdict() != Verdict.PASS) {
        xml.writeStartElement(each.verdict() == Verdict.FAIL ? "failure" : "error");
        attribute("type", each.verdict().id());
        attribute("message", each.message());
        xml.writeCharacters(clean(each.message()));
        xml.writeEndElement();
      }
      xml.writeEndElement();
    }
    if (!result.notes().isEmpty() || !result.doubts().isEmpty()) {
      xml.writeStartElement("system-out");
      xml.writeCharacters(
          Stream.concat(
                  result.notes().stream(),
                  result.doubts().stream().map(doubt -> "Doubt: " + doubt + "."))
              .map(JunitXml::clean)
              .collect(Collectors.joining(" ")));
      xml.writeEndElement();
    }
    close(1);
  }

  private void totals(List<Case> cases) throws XMLStreamException {
    attribute("tests", Integer.toString(cases.size()));
    attribute("failures", count(cases, Verdict.FAIL));
    attribute("errors", count(cases, Verdict.INCONCLUSIVE));
  }

  private static String count(List<Case> cases, Verdict verdict) {
    return Long.toString(cases.stream().filter(each -> each.verdict() == verdict).count());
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
