package io.railhil.bench.study.accept.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.vehicle.VehicleFile;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WalkGeneratorTest {
  private static WalkGenerator generator(String vehicle, long seed) {
    VehicleFile file = VehicleFiles.load(vehicle);
    return new WalkGenerator(new VehicleFigures(file.vehicle()), file.envelope(), seed, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"korail-8200", "urban-maglev", "track-motor-car"})
  void everyMoveOfThousandsOfWalksSuitsItsState(String vehicle) {
    WalkGenerator generator = generator(vehicle, 34);

    List<Walk.Step> steps =
        IntStream.range(0, 2000)
            .mapToObj(generator::walk)
            .flatMap(walk -> walk.steps().stream())
            .toList();

    assertThat(steps)
        .hasSizeGreaterThan(20_000)
        .allMatch(step -> step.set().stream().allMatch(step.move()::goesWith));
  }

  @Test
  void theWalksOfASuiteFitTheirTimeAndMakeEveryMove() {
    WalkGenerator generator = generator("korail-8200", 1);

    List<Walk> walks = generator.covering(7200);

    assertThat(walks.stream().mapToDouble(walk -> walk.draft().timeS()).sum())
        .isBetween(6900.0, 7200.0);
    assertThat(walks.stream().flatMap(walk -> walk.steps().stream()).map(Walk.Step::move))
        .hasSameElementsAs(
            Arrays.stream(Move.values())
                .filter(move -> move.isPossible(generator.size()))
                .toList());
  }
}
