package io.railhil.bench.view.worksheet;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.view.page.Cell;
import io.railhil.bench.view.page.Chart;
import io.railhil.bench.view.page.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A worksheet as a page. A plot has a table's first column along it, and the others by their unit.
 */
public final class WorksheetPage {
  private WorksheetPage() {}

  public static String of(Worksheet sheet) {
    Page page = new Page(sheet.title(), "");
    if (!sheet.failures().isEmpty()) {
      page.verdict(Verdict.FAIL);
    }
    sheet.failures().forEach(page::warning);
    if (!sheet.values().isEmpty()) {
      page.table(
          List.of("", "Value", "Unit", "Working"),
          sheet.values().stream()
              .map(
                  value ->
                      List.of(
                          Cell.of(value.label()),
                          cell(value.value()),
                          Cell.of(value.unit()),
                          Cell.of(value.working())))
              .toList());
    }
    sheet.notes().forEach(page::paragraph);
    for (Worksheet.Table table : sheet.tables()) {
      if (table.rows().isEmpty()) {
        continue;
      }
      page.heading(table.title());
      if (table.look() != Worksheet.Look.TABLE) {
        page.plots(List.of(), charts(table));
      }
      if (table.look() != Worksheet.Look.PLOT) {
        page.table(
            table.columns().stream().map(Worksheet.Column::label).toList(),
            table.rows().stream()
                .map(row -> row.stream().map(WorksheetPage::cell).toList())
                .toList());
      }
    }
    return page.html();
  }

  private static Cell cell(Object value) {
    return value instanceof Number
        ? Cell.number(Worksheets.cell(value))
        : Cell.of(Worksheets.cell(value));
  }

  private static List<Chart> charts(Worksheet.Table table) {
    Map<String, List<Integer>> byUnit = new LinkedHashMap<>();
    for (int i = 1; i < table.columns().size(); i++) {
      String label = table.columns().get(i).label();
      byUnit
          .computeIfAbsent(
              label.substring(label.lastIndexOf(',') + 1).strip(), unit -> new ArrayList<>())
          .add(i);
    }
    double[] along = column(table, 0);
    List<Chart> charts = new ArrayList<>();
    byUnit.forEach(
        (unit, columns) -> {
          String title =
              columns.size() == 1 ? table.columns().get(columns.get(0)).label() : "In " + unit;
          Chart chart =
              new Chart(
                  table.key() + "-" + charts.size(), title, table.columns().get(0).label(), along);
          columns.forEach(
              i ->
                  chart.add(
                      table.columns().get(i).label().replaceFirst(", [^,]*$", ""),
                      Chart.Style.LINE,
                      column(table, i)));
          charts.add(chart);
        });
    return charts;
  }

  private static double[] column(Worksheet.Table table, int index) {
    return table.rows().stream()
        .mapToDouble(
            row -> row.get(index) instanceof Number number ? number.doubleValue() : Double.NaN)
        .toArray();
  }
}
