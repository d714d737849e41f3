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
      String verdict = figure.judged() ? "met" : "none";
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

  /** Returns the count of figures met and missed, as a sentence. */
  public static String total(List<Figure> figures) {
    long missed = figures.stream().filter(Figure::missed).count();
    long met = figures.stream().filter(figure -> figure.judged() && !figure.missed()).count();
    return met
        + " figures met, "
        + missed
        + " missed, "
        + (figures.size() - met - missed)
        + " without a verdict.";
  }
}
