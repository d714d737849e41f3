package io.railhil.bench.study.accept;

/** What a requirement guards against. */
enum Hazard {
  TOO_LITTLE("Too little brake"),
  STAYS_ON("Brake that stays on"),
  UNASKED("Traction that nobody asked for"),
  MOVES("A train that moves when it should stand"),
  DAMAGE("Damage to wheels, drives, supply or passengers"),
  WASTE("Waste of air, sand, energy or adhesion, or no sand when it is needed"),
  NO_RECOVERY("Failure to carry on or to recover");

  final String words;

  Hazard(String words) {
    this.words = words;
  }
}
