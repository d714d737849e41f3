package io.railhil.bench.run.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.bench.files.input.InputException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ConditionPropertiesTest {
  private static final double[] VALUES = {2, 5, 0};

  /** An expression with no more brackets than it needs, and what Java makes of the same tree. */
  record Sum(String text, double value, int tightness) {
    String within(int needed) {
      return tightness < needed ? "(" + text + ")" : text;
    }

    Sum with(String operator, Sum right) {
      return switch (operator) {
        case "+" -> new Sum(text + " + " + right.within(1), value + right.value, 0);
        case "-" -> new Sum(text + " - " + right.within(1), value - right.value, 0);
        case "*" -> new Sum(within(1) + "*" + right.within(2), value * right.value, 1);
        case "min" ->
            new Sum("min(" + text + ", " + right.text + ")", Math.min(value, right.value), 2);
        default ->
            new Sum(
                within(1) + " / (1 + abs(" + right.text + "))",
                value / (1 + Math.abs(right.value)),
                1);
      };
    }
  }

  @Provide
  Arbitrary<Sum> sums() {
    return Arbitraries.recursive(
        () ->
            Arbitraries.of(
                new Sum("v", 5, 2),
                new Sum("time_s", 2, 2),
                new Sum("-3", -3, 2),
                new Sum("2.5e-1", 0.25, 2)),
        inner ->
            Combinators.combine(inner, Arbitraries.of("+", "-", "*", "/", "min"), inner)
                .as(Sum::with),
        0,
        4);
  }

  @Property(seed = "3", tries = 300)
  void arithmeticAndLogicBindAsInJava(
      @ForAll("sums") Sum a, @ForAll("sums") Sum b, @ForAll("sums") Sum c) {
    assertThat(ConditionTest.parse(a.text() + " <= v").margin(VALUES))
        .isCloseTo(5 - a.value(), within(1e-9));
    String text = "not %s < v or %s >= v and v != %s".formatted(a.text(), b.text(), c.text());
    assertThat(ConditionTest.parse(text).holds(VALUES))
        .isEqualTo(!(a.value() < 5) || (b.value() >= 5 && c.value() != 5));
  }

  @Provide
  Arbitrary<List<String>> symbols() {
    return Arbitraries.of(
            "v", "v", "1", "1e", ".", "<", "<", "==", "=", "(", ")", "-", "/", ",", "and", "not",
            "abs", "w", "‰")
        .list()
        .ofMaxSize(7);
  }

  @Property(seed = "4", tries = 1000)
  void anyTextIsParsedOrRefusedAtItsLine(@ForAll("symbols") List<String> symbols) {
    try {
      Condition condition = ConditionTest.parse(String.join(" ", symbols));
      assertThat(condition.holds(VALUES) && condition.margin(VALUES) < 0).isFalse();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("a.yaml:1: ");
    }
  }
}
