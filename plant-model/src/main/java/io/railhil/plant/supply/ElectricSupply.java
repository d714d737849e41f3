package io.railhil.plant.supply;

import io.railhil.plant.drive.Drive;
import io.railhil.plant.track.Route;
import io.railhil.plant.vehicle.Supply;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line, a battery or a generator, seen at its terminals, feeding the auxiliaries and each DC
 * link.
 */
public final class ElectricSupply extends PowerSupply {
  private final Supply spec;
  private final DcLink[] links;
  private final Route.Cursor collector;
  private final @Nullable Battery battery;
  private final @Nullable GeneratorSet generator;
  private final BrakeResistor[] resistors;
  private final Disturbances disturbances = new Disturbances();
  private double voltageV;
  private double loadW;
  private double linksW;
  private double receptiveW;
  private boolean neutral;
  private double lostJ;

  ElectricSupply(Supply spec, List<Drive> drives, Route route, double startM, double stepS) {
    super(stepS);
    this.spec = spec;
    collector = route.cursor();
    battery = spec.source() instanceof Supply.Battery cells ? new Battery(cells) : null;
    generator =
        spec.source() instanceof Supply.Generator set
            ? new GeneratorSet(set, spec.generatedW(set), stepS)
            : null;
    voltageV = sourceV(startM);
    double linkV = spec.links().direct() ? voltageV : spec.links().voltageV();
    int each = spec.links().drivesEach();
    links = new DcLink[(drives.size() + each - 1) / each];
    Supply.Resistor resistor = spec.resistor();
    resistors =
        resistor == null
            ? new BrakeResistor[0]
            : Stream.generate(() -> new BrakeResistor(resistor, links.length, stepS))
                .limit(links.length)
                .toArray(BrakeResistor[]::new);
    for (int i = 0; i < links.length; i++) {
      List<Drive> own = drives.subList(i * each, Math.min(drives.size(), (i + 1) * each));
      links[i] =
          new DcLink(spec.links(), own, resistor == null ? null : resistors[i], linkV, stepS);
    }
  }

  @Override
  double feed(double positionM, double throttle, boolean tractionAllowed) {
    double sourceV = sourceV(positionM) * disturbances.step();
    boolean fed = sourceV > 0;
    boolean full = battery != null && battery.charge() >= 1;
    receptiveW = full || disturbances.refusing() ? 0 : spec.source().receptiveW();
    double offeredW = fed ? Double.POSITIVE_INFINITY : 0;
    if (generator != null) {
      generator.step(throttle);
      offeredW = generator.offeredW() / workingLinks();
    }
    double returnableW = Double.isFinite(receptiveW) ? receptiveW / workingLinks() : receptiveW;
    // A direct link settles where its load puts the terminals. Its own charging does not count.
    double setV =
        spec.links().direct()
            ? Math.min(terminalV(sourceV, loadW), spec.links().clampV())
            : spec.links().voltageV();
    double powerW = fed ? spec.auxiliaryW() : 0;
    loadW = powerW;
    linksW = 0;
    for (DcLink link : links) {
      double fedW = link.step(setV, offeredW, returnableW, tractionAllowed);
      linksW += fedW;
      loadW += link.loadW() > -returnableW ? link.loadW() : -returnableW;
      powerW += fedW > 0 ? fedW / spec.efficiency() : fedW * spec.efficiency();
    }
    voltageV = terminalV(sourceV, spec.links().direct() ? loadW : powerW);
    if (generator != null) {
      powerW = generator.fuelW(powerW);
    }
    lostJ += (powerW - linksW) * stepS;
    if (battery != null && fed) {
      battery.draw(powerW / voltageV * stepS);
    }
    return powerW;
  }

  private int workingLinks() {
    int count = 0;
    for (DcLink link : links) {
      count += link.failed() ? 0 : 1;
    }
    return Math.max(1, count);
  }

  private double sourceV(double positionM) {
    if (battery != null) {
      return battery.openCircuitV();
    }
    if (generator != null) {
      return generator.voltageV();
    }
    neutral = collector.at(positionM).neutral();
    return neutral ? 0 : spec.source().noLoadV();
  }

  private double terminalV(double sourceV, double powerW) {
    return Supply.terminalV(sourceV, spec.source().resistanceOhm(), powerW);
  }

  public Disturbances disturbances() {
    return disturbances;
  }

  public Optional<Battery> battery() {
    return Optional.ofNullable(battery);
  }

  public Optional<GeneratorSet> generator() {
    return Optional.ofNullable(generator);
  }

  public List<BrakeResistor> resistors() {
    return List.of(resistors);
  }

  /** Returns the power that the converters feed the links, negative when they return it. */
  public double linksW() {
    return linksW;
  }

  /** Returns the most that a generator can feed them now, or 0 without one. */
  public double generatorW() {
    return generator == null ? 0 : generator.offeredW();
  }

  /** Returns the hottest resistor's temperature, or 0 without one. */
  public double resistorC() {
    double hottestC = 0;
    for (BrakeResistor resistor : resistors) {
      hottestC = Math.max(hottestC, resistor.temperatureC());
    }
    return hottestC;
  }

  public double resistorW() {
    double sumW = 0;
    for (BrakeResistor resistor : resistors) {
      sumW += resistor.burningW();
    }
    return sumW;
  }

  /**
   * Returns the power that the source takes now, and the resistors while they are well below their
   * limit.
   */
  public double sinkW() {
    Supply.Resistor resistor = spec.resistor();
    return receptiveW
        + (resistor != null && resistorC() < resistor.maxC() - Supply.Resistor.MARGIN_K
            ? resistor.powerW()
            : 0);
  }

  @Override
  public List<DcLink> links() {
    return List.of(links);
  }

  @Override
  public boolean inNeutralSection() {
    return neutral;
  }

  @Override
  public double voltageV() {
    return voltageV;
  }

  @Override
  public double lostJ() {
    double sumJ = lostJ;
    for (DcLink link : links) {
      sumJ += link.lostJ();
    }
    return sumJ;
  }

  @Override
  public double storedJ() {
    double sumJ = 0;
    for (DcLink link : links) {
      sumJ += link.storedJ();
    }
    return sumJ;
  }
}
