package io.railhil.bench.files.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.track.Route;
import io.railhil.plant.track.Section;
import io.railhil.plant.track.Station;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTablesTest {
  @TempDir Path dir;

  private Route read(String lines) throws IOException {
    return RouteFiles.load(Files.writeString(dir.resolve("r.csv"), lines.replace('|', '\n')), null)
        .route();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Chainage [km];Grade [%];Limit [km/h];Station;Dwell [min]|12,3;0;72|12,8;1,25;;Halt;0,5|13,3",
        "from_m,to_m,gradient_permille,speed_mps,station,dwell_s|0,500,0,20,,|500,1000,12.5,20,Halt,30"
      })
  void rowsBecomeSectionsAndStations(String lines) throws IOException {
    Route route = read(lines);
    assertThat(route.lengthM()).isEqualTo(1000);
    assertThat(route.sections())
        .containsExactly(
            new Section(0, 0, 0, 20, Rail.DRY, false),
            new Section(500, 0.0125, 0, 20, Rail.DRY, false));
    assertThat(route.stations()).containsExactly(new Station("Halt", 500, 30));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "at_m,grade_permille|0,0|500,10! :3: the last row marks",
        "at_m,grade_permille|0,0|500,0|400,0! :4: this row's position",
        "at_m,radius_m|0,300|500,|900,0! :3: an empty radius",
        "from_m,to_m|0,100|200,300! :3: this row does not start",
        "at_m,station|0,-|900,End! would be a station",
        "at_m,grade_permille|0,0|4.5,0! are its positions in km"
      })
  void refusesWhatCouldBeMisread(String lines, String cause) {
    assertThatThrownBy(() -> read(lines)).hasMessageContaining(cause);
  }
}
