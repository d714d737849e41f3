# The built-in types of hauled car. Resistance and the Korail cars' rotating mass are published, in
# the papers on the vehicles that haul them. Every other value is assumed.
korail-coach:
  mass_t: 40
  length_m: 23.5
  rotating_mass_factor: 1.06
  resistance: { specific_permille: [1.5, 0.012, 0.0004], starting_permille: 3 }
  brake_kn_per_t: 1.0
  distributor: P
korail-wagon:
  mass_t: 50
  length_m: 14
  rotating_mass_factor: 1.06
  resistance: { specific_permille: [1.0, 0.012, 0.0004], starting_permille: 5 }
  brake_kn_per_t: 0.7
  distributor: G
track-trailer:
  mass_t: 7.2
  length_m: 7
  rotating_mass_factor: 1.04
  resistance: { specific_permille: [2.07, 0, 0.00066], curve_permille_m: 600 }
  brake_kn_per_t: 1.0
  distributor: P
