package io.railhil.bench.run.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.run.scenario.Action;
import io.railhil.plant.signal.Signal;
import java.util.List;
import org.junit.jupiter.api.Test;

class QueuesTest {
  @Test
  void onlyItsOwnMarkShortensABacklog() {
    Backlog backlog = new Backlog();
    Backlog other = new Backlog();
    for (int i = 0; i < 40; i++) {
      backlog.count();
      other.count();
    }
    byte[] mark = backlog.dueMark().orElseThrow();
    backlog.count();

    backlog.confirm(other.dueMark().orElseThrow());
    assertThat(backlog.size()).isEqualTo(41);
    backlog.confirm(mark);
    assertThat(backlog.size()).isOne();
  }

  @Test
  void aFullRingDropsNewSamplesAndSkipsTheirNumbers() {
    double[] value = {0};
    Samples samples = new Samples(List.of(new Signal("x", "", () -> value[0]++)));
    for (int i = 0; i < Samples.CAPACITY + 10; i++) {
      samples.take(i);
    }
    for (int i = 0; i < Samples.CAPACITY; i++) {
      assertThat(samples.poll().values()).containsExactly(i);
    }
    assertThat(samples.poll()).isNull();

    samples.take(0);
    assertThat(samples.poll().number()).isEqualTo(Samples.CAPACITY + 10);
  }

  @Test
  void commandsWaitInABoundedQueueAndAreStampedOnlyWhenWhole() {
    CommandQueue handover = new CommandQueue();
    List<Action> actions = List.of(new Action.Move("a", 1), new Action.Move("b", 1));
    for (int i = 0; i < CommandQueue.CAPACITY; i++) {
      handover.submit(new CommandQueue.Order("n" + i, actions));
    }
    assertThatThrownBy(() -> handover.submit(new CommandQueue.Order("extra", actions)))
        .hasMessageContaining("still waiting");

    assertThat(handover.poll()).isEqualTo(actions.get(0));
    handover.stamp(1);
    assertThat(handover.poll()).isEqualTo(actions.get(1));
    handover.stamp(2);
    assertThat(handover.nextReceipt()).isEqualTo(new CommandQueue.Receipt("n0", 2));
    assertThat(handover.leftOver()).hasSize(CommandQueue.CAPACITY - 1);
  }
}
