package io.railhil.bench.study.validate;

import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.TextTable;
import java.util.List;
import java.util.Locale;

/** Figures as a table for each subject. */
public final class FigureTables {
  private static final int DIGITS = 4;

  private FigureTables() {}

  /** Returns the text for a terminal. */
  public static String plain(List<Figure> figures) {
    StringBuilder text = new StringBuilder();
    Validation.bySubject(figures)
        .forEach(
            (subject, own) ->
                text.append(subject).append('\n').append(table(own).plain()).append('\n'));
    return text + total(figures) + "\n";
  }

  /** Returns the manual's page. */
  public static String markdown(List<Figure> figures) {
    StringBuilder text = new StringBuilder(TextFiles.resource(FigureTables.class, "preface.md"));
    text.append('\n').append(total(figures)).append('\n');
    Validation.bySubject(figures)
        .forEach(
            (subject, own) ->
                text.append("\n## ").append(subject).append("\n\n").append(table(own).markdown()));
    return text.toString();
  }

  /** Returns one subject's figures as rows. */
  public static TextTable table(List<Figure> figures) {
    TextTable table =
        new TextTable(
            "Figure", "Unit", "Published", "Simulated", "Error", "Within", "Basis", "Verdict");
    for (Figure figure : figures) {
      String verdict = figure.judged() ? "met" : figure.differs() ? "differs" : "none";
      table.row(
          figure.what(),
          figure.unit(),
          published(figure.published()),
          Double.isNaN(figure.simulated())
              ? "not reached"
              : Numbers.significant(figure.simulated(), DIGITS),
          Double.isNaN(figure.simulated())
              ? ""
              : String.format(Locale.ROOT, "%+.1f %%", figure.errorPercent())
                  .replaceFirst("^.0\\.0", "0.0"),
          figure.judged() ? Numbers.plain(figure.published().tolerancePercent()) + " %" : "",
          figure.basis().id(),
          figure.missed() ? "MISSED" : verdict);
    }
    return table;
  }

  private static String published(Figure.Published published) {
    String low = Numbers.plain(published.low());
    if (Double.isInfinite(published.high())) {
      return "at least " + low;
    }
    return published.low() == published.high()
        ? low
        : low + " to " + Numbers.plain(published.high());
  }

  /** Returns the counts of each basis apart, and what nothing measured stands behind. */
  public static String total(List<Figure> figures) {
    List<Figure> differing = figures.stream().filter(Figure::differs).toList();
    return String.format(
        Locale.ROOT,
        "Met: %s predictions of a measurement, %s fits, %s inputs, %s bounds and %s figures of arithmetic; %d missed.\n"
            + "Another %d have no tolerance, and %d of those differ, by up to %.0f %%.\nSlip, blending and couplers are compared with no measurement.",
        met(figures, Figure.Basis.PREDICTION),
        met(figures, Figure.Basis.FIT),
        met(figures, Figure.Basis.INPUT),
        met(figures, Figure.Basis.BOUND),
        met(figures, Figure.Basis.ARITHMETIC),
        figures.stream().filter(Figure::missed).count(),
        figures.stream().filter(figure -> !figure.judged()).count(),
        differing.size(),
        differing.stream().mapToDouble(figure -> Math.abs(figure.errorPercent())).max().orElse(0));
  }

  private static long met(List<Figure> figures, Figure.Basis basis) {
    return figures.stream()
        .filter(figure -> figure.basis() == basis && figure.judged() && !figure.missed())
        .count();
  }
}
