package io.railhil.bench.cli.link;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.run.link.Address;
import io.railhil.bench.run.link.LinkKind;
import io.railhil.bridge.mqtt.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of link options. */
final class Converters {
  private Converters() {}

  static final class BrokerUrl implements ITypeConverter<Address> {
    private static final String EXPECTED = "mqtt://HOST:PORT, or mqtts://HOST:PORT for TLS";

    @Override
    public Address convert(String text) {
      Address address = read(() -> Address.toConnectTo(text, EXPECTED));
      if (address.place() != LinkKind.MQTT) {
        throw new TypeConversionException("expected " + EXPECTED);
      }
      return address;
    }
  }

  static final class BenchUrl implements ITypeConverter<Address> {
    @Override
    public Address convert(String text) {
      String expected = "mqtt://HOST:PORT or tcp://HOST:PORT, or mqtts:// or tcps:// for TLS";
      return read(() -> Address.toConnectTo(text, expected));
    }
  }

  static final class ListenAddress implements ITypeConverter<Address> {
    @Override
    public Address convert(String text) {
      return read(() -> Address.toListenOn(text));
    }
  }

  static final class BenchId implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return read(() -> Topics.requireBenchId(text));
    }
  }

  static final class WhereItRuns implements ITypeConverter<Place> {
    @Override
    public Place convert(String text) {
      if (text.matches("(?i)sim|mqtt|tcp")) {
        return new Place(LinkKind.valueOf(text.toUpperCase(Locale.ROOT)), Optional.empty());
      }
      if (!Files.exists(read(() -> Path.of(text)))) {
        throw new TypeConversionException(
            "expected sim, mqtt, tcp, an FMU or a unit file; there is no file "
                + Suggestions.quote(text));
      }
      return new Place(LinkKind.UNIT, Optional.of(Path.of(text)));
    }
  }

  static final class Timeout implements ITypeConverter<Duration> {
    private static final double MIN_S = 0.001;
    private static final double MAX_S = 86_400;

    @Override
    public Duration convert(String text) {
      // Java would also read "1d", as one second.
      double seconds = text.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(text) : 0;
      if (seconds < MIN_S || seconds > MAX_S) {
        throw new TypeConversionException("expected a number of seconds from 0.001 to 86400");
      }
      return Duration.ofMillis(Math.round(seconds * 1000));
    }
  }

  private static <T> T read(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
