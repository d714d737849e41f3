package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Column;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Quantity;
import io.railhil.bench.files.input.Table;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.proto.Frame;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Reads the CSV curves that one vehicle file names, and keeps their content for its hash. */
public final class CurveFiles {
  /** How far, as a share of the peak force, a thinned curve may be from the file's. */
  private static final double MAX_THINNING_ERROR = 0.005;

  public static final List<Column> COLUMNS =
      List.of(
          Column.of("speed_kmh", Quantity.KMH, Column.Need.REQUIRED, "speed,velocity,v,속도"),
          Column.of(
              "force_kn",
              Quantity.KILONEWTONS,
              Column.Need.REQUIRED,
              "force,f,effort,tractive effort,tractive force,traction,thrust,te,brake force,braking force,braking effort,"
                  + "electric brake,견인력,제동력,추력"));

  private final Path baseDir;
  private final StringBuilder canonical = new StringBuilder();

  CurveFiles(Path baseDir) {
    this.baseDir = baseDir;
  }

  String canonical() {
    return canonical.toString();
  }

  /** Returns the curve, capped by the highest power that it reaches. */
  Characteristic read(Node reference) {
    // A base's curves lie beside the base.
    File naming = new File(reference.source());
    Path folder = naming.isFile() ? TextFiles.folderOf(naming.toPath()) : baseDir;
    Node table = Table.read(TextFiles.named(reference, folder, "curve"), COLUMNS);
    canonical.append(table.canonical());
    return curve(table);
  }

  /** Refuses a file that is no valid curve. */
  public static void check(Path file) {
    curve(Table.read(file, COLUMNS));
  }

  private static Characteristic curve(Node table) {
    List<Characteristic.Point> points = new ArrayList<>();
    for (Node row : table.list()) {
      double speedMps = row.get("speed_kmh").number(0, 1000) / KMH_PER_MPS;
      if (!points.isEmpty() && speedMps <= points.get(points.size() - 1).speedMps()) {
        throw row.error("this row's speed is not above the one before; speeds must rise");
      }
      points.add(new Characteristic.Point(speedMps, row.get("force_kn").number(0, 1e9) * 1e3));
    }
    if (points.size() < 2) {
      throw table.error("a curve needs at least two rows");
    }
    List<Characteristic.Point> kept =
        points.size() > Frame.MAX_ENTRIES ? thinned(points, table) : points;
    return new Characteristic(kept, peakPowerW(kept));
  }

  /** A controller is told a limited number of points, so keep those that shape the curve most. */
  private static List<Characteristic.Point> thinned(List<Characteristic.Point> points, Node table) {
    List<Characteristic.Point> kept =
        new ArrayList<>(List.of(points.get(0), points.get(points.size() - 1)));
    while (true) {
      Characteristic curve = new Characteristic(kept, Double.MAX_VALUE);
      ToDoubleFunction<Characteristic.Point> errorN =
          it -> Math.abs(curve.forceN(it.speedMps()) - it.forceN());
      Characteristic.Point worst = Collections.max(points, Comparator.comparingDouble(errorN));
      double share = errorN.applyAsDouble(worst) / curve.peakN();
      if (kept.size() == Frame.MAX_ENTRIES && share > MAX_THINNING_ERROR) {
        throw table.error(
            "no "
                + Frame.MAX_ENTRIES
                + " of these points follow the curve within 0.5 %; smooth it");
      }
      if (kept.size() == Frame.MAX_ENTRIES || errorN.applyAsDouble(worst) < 1e-3) {
        return kept;
      }
      kept.add(worst);
      kept.sort(Comparator.comparingDouble(Characteristic.Point::speedMps));
    }
  }

  /** Where force falls linearly, power may peak between two points. */
  private static double peakPowerW(List<Characteristic.Point> points) {
    double peakW = 0;
    for (int i = 1; i < points.size(); i++) {
      Characteristic.Point from = points.get(i - 1);
      Characteristic.Point to = points.get(i);
      double slope = (to.forceN() - from.forceN()) / (to.speedMps() - from.speedMps());
      double vertexMps = slope < 0 ? (from.speedMps() - from.forceN() / slope) / 2 : to.speedMps();
      double speedMps = Math.max(from.speedMps(), Math.min(to.speedMps(), vertexMps));
      peakW = Math.max(peakW, speedMps * (from.forceN() + slope * (speedMps - from.speedMps())));
    }
    return peakW;
  }
}
