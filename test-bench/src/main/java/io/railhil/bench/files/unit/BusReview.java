package io.railhil.bench.files.unit;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bridge.bus.BusMessage;
import io.railhil.bridge.bus.BusPlan;
import io.railhil.bridge.bus.BusSignal;
import io.railhil.bridge.unit.Binding;
import io.railhil.bridge.unit.SetupValues;
import io.railhil.bridge.unit.UnitField;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.ForceCurve;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what is doubtful in a unit's use of its bus. */
final class BusReview {
  private static final double BUSY_PERCENT = 70;

  /** The coarsest step that serves each quantity, in the frames' units. */
  private static final Map<String, Double> COARSEST =
      Map.of(
          "share", 0.02, "mps", 0.03, "bar", 0.05, "n", 1000.0, "hz", 0.02, "a", 5.0, "kg", 500.0,
          "c", 2.0, "us", 10_000.0);

  private BusReview() {}

  static Optional<String> load(BusPlan plan) {
    return plan.canRates()
        .map(
            rates ->
                String.format(
                    Locale.ROOT,
                    "Bus load: %.1f %% at %d kbit/s, with the most stuff bits, from %d messages",
                    percent(plan, rates),
                    rates.kbps(),
                    plan.messages().size()));
  }

  private static double percent(BusPlan plan, BusPlan.Rates rates) {
    return 100
        * plan.messages().stream()
            .mapToDouble(message -> frameMs(message, rates) * 1e6 / (double) message.periodNs())
            .sum();
  }

  /** Returns a frame's time on the bus, with the gap after it and a stuff bit after every four. */
  private static double frameMs(BusMessage message, BusPlan.Rates rates) {
    int bytes = message.blank().length;
    boolean extended = message.label().extended();
    if (!message.label().fd()) {
      return ((extended ? 80 : 55) + 10.0 * bytes) / rates.kbps();
    }
    return (extended ? 57.0 : 32.0) / rates.kbps()
        + ((bytes > 16 ? 33 : 28) + 10.0 * bytes) / rates.dataKbps();
  }

  static List<String> warnings(BusPlan plan, @Nullable Setup setup) {
    List<String> warnings = new ArrayList<>();
    plan.canRates()
        .filter(rates -> percent(plan, rates) > BUSY_PERCENT)
        .ifPresent(
            rates ->
                warnings.add(
                    percent(plan, rates) > 100
                        ? "the messages do not fit on the bus"
                        : "the bus is so busy that messages will come late"));
    long fastestNs =
        plan.messages().stream()
            .filter(BusMessage::toUnit)
            .mapToLong(BusMessage::periodNs)
            .min()
            .orElse(Long.MAX_VALUE);
    if (setup != null && fastestNs < setup.getPeriodUs() * 1000L) {
      warnings.add(
          "a message goes every "
              + Numbers.plain(fastestNs / 1e6)
              + " ms, but the vehicle's period samples the sensors only every "
              + Numbers.plain(setup.getPeriodUs() / 1e3)
              + " ms");
    }
    return warnings;
  }

  /** Says so if a binding's signal is too narrow or too coarse for its field. */
  static List<String> fit(BusPlan plan, Binding binding, @Nullable Setup setup) {
    int place = plan.bindings().indexOf(binding);
    BusSignal signal =
        plan.messages().stream()
            .map(message -> message.signals().get(place))
            .filter(Objects::nonNull)
            .findAny()
            .orElse(null);
    if (signal == null || binding.field().startsWith(UnitField.OWN_VALUES)) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    double step = signal.field().step() / Math.abs(binding.scale());
    double coarsest = COARSEST.getOrDefault(FieldUnits.quantity(binding.field()), Double.MAX_VALUE);
    if (step > 1.001 * coarsest) {
      warnings.add(
          "%s is too coarse for %s: its step is %s, and %s would do"
              .formatted(
                  binding.signal(),
                  binding.field(),
                  Numbers.significant(step, 3),
                  Numbers.plain(coarsest)));
    }
    double least = Math.min(binding.toField(signal.least()), binding.toField(signal.most()));
    double most = Math.max(binding.toField(signal.least()), binding.toField(signal.most()));
    double needed = largest(binding.field(), setup);
    boolean signed =
        binding.field().matches(".*(speed_mps|direction|current_a|slip_hz|rim_force_n).*")
            && !binding.field().startsWith("vehicle.");
    if (needed > 0
        && (most + step / 2 < needed
            || (least - step / 2 > (signed ? -needed : 0)
                && !binding.field().matches(".*(_kg|_v).*")))) {
      warnings.add(
          "%s is too narrow for %s: it carries %s to %s, and the field reaches %s to %s"
              .formatted(
                  binding.signal(),
                  binding.field(),
                  Numbers.significant(least, 4),
                  Numbers.significant(most, 4),
                  signed ? Numbers.significant(-needed, 4) : "0",
                  Numbers.significant(needed, 4)));
    }
    if (binding.field().isEmpty()
        && (binding.offset() < signal.least() || binding.offset() > signal.most())) {
      warnings.add(
          binding.signal() + " cannot carry the constant " + Numbers.plain(binding.offset()));
    }
    return warnings;
  }

  /** Returns the largest size that a field has in service, or 0 if that is not known. */
  private static double largest(String field, @Nullable Setup setup) {
    String quantity = FieldUnits.quantity(field);
    if (setup == null || !UnitField.isInFrame(field)) {
      return quantity.matches("share|direction")
          ? 1
          : setup == null ? 0 : SetupValues.of(setup).getOrDefault(field, 0.0);
    }
    VehicleData vehicle = setup.getVehicle();
    return switch (quantity) {
      case "share", "direction" -> 1;
      case "mps" -> 1.1 * vehicle.getMaxSpeedMps();
      case "bar" ->
          field.contains("cylinder")
              ? vehicle.getBrake().getMaxBar()
              : field.contains("reduction")
                  ? vehicle.getBrake().getFullServiceReductionBar()
                  : vehicle.getBrake().getPipeBar() + 1;
      case "a" -> vehicle.getDrive().getMaxCurrentA();
      case "c" ->
          field.contains("resistor")
              ? vehicle.getSupply().getResistorMaxC()
              : vehicle.getDrive().getMaxTemperatureC();
      case "v" ->
          field.contains("dc_link")
              ? vehicle.getSupply().getDcLinkClampV()
              : vehicle.getSupply().getMaxV();
      case "kg" ->
          1.25 * vehicle.getCarsList().stream().mapToDouble(CarData::getMassKg).max().orElse(0);
      case "n" -> largestN(field, vehicle);
      default -> 0;
    };
  }

  private static double largestN(String field, VehicleData vehicle) {
    if (field.contains("request")) {
      return vehicle.getAxlesList().stream().mapToDouble(AxleData::getServiceForceN).sum();
    }
    ForceCurve curve =
        field.contains("electric") ? vehicle.getElectricBrake() : vehicle.getEffort();
    return curve.getForceNList().stream().mapToDouble(Float::doubleValue).max().orElse(0)
        / (field.contains("[") ? vehicle.getDrive().getConverterCount() : 1);
  }
}
