package io.railhil.bench.run.check;

import static io.railhil.bench.run.check.ConditionTest.parse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One signal tells the state of each step. It is judged from 1 up. It is settling at 1, undecided
 * at 2, too little for a proof at 3, and enough at 4. A window finishes at −1, and is cut short at
 * 0.
 */
class ProvingTest {
  private static final About.Proof PROOF =
      new About.Proof(
          Optional.of(parse("v != 3")),
          Optional.of(parse("v == -1")),
          Optional.of(parse("v == 2")),
          parse("v == 1"));

  @ParameterizedTest
  @CsvSource({
    "4, true, false",
    "1 2 4 0, true, false",
    "2 -1, true, false",
    "4 1, true, true",
    "4 2, true, true",
    "1 0, false, false",
    "2 0, false, false",
    "3 3, false, false",
    "-1, false, false",
    "2 0 -1, false, false"
  })
  void onlyASettledStepOrAFinishedWindowProves(String values, boolean proved, boolean undecided) {
    About about =
        new About(
            "",
            List.of(),
            List.of(),
            new Reach(),
            new Reach(),
            List.of(),
            Optional.empty(),
            Optional.of(PROOF));
    Judge judge = new Check.Always("c", about, parse("v < 9"), parse("v >= 1"), true).newJudge(2);
    double[] slots = {0, 0};
    int step = 0;
    for (String value : values.split(" ", -1)) {
      slots = new double[] {step, Double.parseDouble(value)};
      judge.judge(step++, slots);
    }

    assertThat(judge.hasEvidence()).isEqualTo(proved);
    assertThat(judge.isUndecided(slots)).isEqualTo(undecided);
  }
}
