package io.railhil.bench.view.page;

import io.railhil.bench.run.check.Verdict;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A table's cell. All its texts are escaped on the page.
 *
 * @param look its CSS classes
 * @param link a relative address, or empty
 * @param zoom the name of the {@link Page.Zoom} that a click goes to, or empty
 * @param hint shown on hovering, or empty
 */
public record Cell(String text, String look, String link, String zoom, String hint) {
  static final String FOLDED = "folded";

  public static Cell of(String text) {
    return new Cell(text, "", "", "", "");
  }

  /** Returns a cell that is aligned as numbers are. */
  public static Cell number(String text) {
    return new Cell(text, "number", "", "", "");
  }

  /** Returns a verdict as a word with a sign, so that colour is not its only mark. */
  public static Cell verdict(Verdict verdict) {
    return new Cell(sign(verdict) + " " + verdict.id(), "verdict " + verdict.id(), "", "", "");
  }

  /** Returns the sign of a verdict. */
  public static String sign(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "✓";
      case FAIL -> "✗";
      case INCONCLUSIVE -> "?";
    };
  }

  /** Returns this cell as a link to a file below the page's folder. */
  public Cell linkedTo(String... names) {
    String path =
        Arrays.stream(names)
            .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
    return new Cell(text, look, path, zoom, hint);
  }

  public Cell zoomingTo(String name) {
    return new Cell(text, look, link, name, hint);
  }

  public Cell hinting(String more) {
    return new Cell(text, look, link, zoom, more);
  }

  /** Returns this cell with more text, which a click unfolds. */
  public Cell folding(String more) {
    return new Cell(text, FOLDED, link, zoom, more);
  }
}
