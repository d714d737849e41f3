package io.railhil.bench.run.check;

import org.jspecify.annotations.Nullable;

/** How a value must stand to its limit. */
enum Relation {
  BELOW("<"),
  AT_MOST("<="),
  ABOVE(">"),
  AT_LEAST(">="),
  EQUAL("=="),
  UNEQUAL("!=");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  static @Nullable Relation of(String symbol) {
    for (Relation relation : values()) {
      if (relation.symbol.equals(symbol)) {
        return relation;
      }
    }
    return null;
  }

  String symbol() {
    return symbol;
  }

  /** Returns the margin, signed as {@link Condition} describes. */
  double margin(double value, double limit) {
    double excess = value - limit + 0.0; // Adding zero makes a negative zero positive.
    if (!Double.isFinite(excess)) {
      return Double.NaN;
    }
    return switch (this) {
      case AT_LEAST -> excess;
      case BELOW -> -excess;
      case AT_MOST -> 0.0 - excess;
      case ABOVE -> -(0.0 - excess);
      case EQUAL -> 0.0 - Math.abs(excess);
      case UNEQUAL -> -(0.0 - Math.abs(excess));
    };
  }

  /** Returns the relation that holds exactly when this one does not. */
  Relation negated() {
    return switch (this) {
      case BELOW -> AT_LEAST;
      case AT_MOST -> ABOVE;
      case ABOVE -> AT_MOST;
      case AT_LEAST -> BELOW;
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
    };
  }

  /** Returns the relation that says the same with its sides swapped. */
  Relation mirrored() {
    return switch (this) {
      case BELOW -> ABOVE;
      case AT_MOST -> AT_LEAST;
      case ABOVE -> BELOW;
      case AT_LEAST -> AT_MOST;
      case EQUAL, UNEQUAL -> this;
    };
  }
}
