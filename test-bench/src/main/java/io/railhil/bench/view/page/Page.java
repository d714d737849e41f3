package io.railhil.bench.view.page;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.run.check.Verdict;
import io.railhil.proto.Release;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One HTML file that needs nothing else. It is built from the top down, and escapes every text. */
public final class Page {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Mustache TEMPLATE =
      new DefaultMustacheFactory()
          .compile(new StringReader(TextFiles.resource(Page.class, "page.mustache")), "page");

  /** A line across every plot. Its kind is event, fault or violation. */
  public record Mark(double at, String kind, String label) {}

  /**
   * Where a click on a cell takes the plots. It brings up the plot that has its name, if one has.
   */
  public record Zoom(String name, double from, double to, String says) {}

  private final Map<String, Object> model = new HashMap<>();
  private final List<Map<String, Object>> blocks = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final List<Zoom> zooms = new ArrayList<>();

  public Page(String title, String subtitle) {
    model.put("title", title);
    model.put("subtitle", subtitle);
  }

  /** Returns the style sheet that every page shares, with the plots' own. */
  public static String styles() {
    return TextFiles.resource(Page.class, UPLOT + "uPlot.min.css")
        + TextFiles.resource(Page.class, "page.css");
  }

  /** Returns the plotting library's script. */
  public static String plotLibrary() {
    return TextFiles.resource(Page.class, UPLOT + "uPlot.iife.min.js");
  }

  /** Puts a verdict before the title. */
  public Page verdict(Verdict verdict) {
    model.put("verdict", Map.of("id", verdict.id(), "word", Cell.sign(verdict) + " " + verdict));
    return this;
  }

  public Page heading(String text) {
    return block("heading", text);
  }

  public Page paragraph(String text) {
    return block("paragraph", text);
  }

  /** Adds a sentence that must not be overlooked. */
  public Page warning(String text) {
    return block("warning", text);
  }

  /** Adds a table, with no heading row if there are no headings. */
  public Page table(List<String> headings, List<List<Cell>> rows) {
    List<Cell> head = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      boolean numbers = rows.stream().anyMatch(row -> row.get(column).look().equals("number"));
      head.add(numbers ? Cell.number(headings.get(i)) : Cell.of(headings.get(i)));
    }
    return table("", head, rows);
  }

  /** Adds a table of the given CSS class. */
  public Page table(String look, List<Cell> head, List<List<Cell>> rows) {
    return block(
        "table",
        Map.of(
            "kind",
            look,
            "head",
            cells(head),
            "rows",
            rows.stream().map(row -> Map.of("cells", cells(row))).toList()));
  }

  /** Adds plots. A hidden one shows only when a zoom brings it up. */
  public Page plots(List<Chart> hidden, List<Chart> shown) {
    List<Map<String, Object>> places = new ArrayList<>();
    for (Chart chart : Stream.concat(hidden.stream(), shown.stream()).toList()) {
      charts.add(chart);
      places.add(Map.of("id", chart.id, "caption", chart.title, "hidden", hidden.contains(chart)));
    }
    return block("plots", Map.of("places", places));
  }

  public Page mark(Mark mark) {
    marks.add(mark);
    return this;
  }

  public Page zoom(Zoom zoom) {
    zooms.add(zoom);
    return this;
  }

  public String html() {
    model.put("blocks", blocks);
    model.put("styles", styles());
    model.put("version", Release.VERSION);
    if (!charts.isEmpty()) {
      model.put("data", ChartData.of(charts, marks, zooms));
      model.put("script", plotLibrary() + TextFiles.resource(Page.class, "plots.js"));
    }
    return TEMPLATE.execute(new StringWriter(), model).toString();
  }

  private Page block(String kind, Object content) {
    blocks.add(Map.of(kind, content));
    return this;
  }

  private static List<Map<String, String>> cells(List<Cell> cells) {
    return cells.stream()
        .map(
            cell ->
                Map.of(
                    "text",
                    Suggestions.printable(cell.text()),
                    "look",
                    cell.look(),
                    "link",
                    cell.link(),
                    "zoom",
                    cell.zoom(),
                    cell.look().equals(Cell.FOLDED) ? "fold" : "hint",
                    cell.hint()))
        .toList();
  }
}
