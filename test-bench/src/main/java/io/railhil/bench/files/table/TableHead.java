package io.railhil.bench.files.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The first rows of a table that is too long to hold, which settle how its other rows are read. */
public interface TableHead {
  Header header();

  List<CsvRow> rows();

  /**
   * Takes each column's unit from the header, or from a row just under it, which it then drops.
   *
   * @param given the sizes of the units of columns that name none, by their places
   */
  void readUnits(Map<Integer, BigDecimal> given);

  /** Returns the size of a column's unit, in the unit of its key. */
  BigDecimal size(int index);

  /** Learns what a row's numbers tell of the decimal sign. */
  void survey(CsvRow row);

  /** Returns the decimal sign that the rows surveyed have shown. */
  char decimalSign();

  /** Refuses a row whose cells do not lie under the header's. */
  void checkShape(CsvRow row);

  /** Returns a cell's number as it is written, in its column's own unit. */
  BigDecimal number(CsvRow row, int index);
}
