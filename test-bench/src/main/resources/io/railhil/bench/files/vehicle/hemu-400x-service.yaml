# The service formation from the same paper as the prototype, with the prototype's equipment.
format: railhil-vehicle/1
based_on: hemu-400x
name: HEMU-400X service formation, eight cars

cars:                                 # published: two trailers and six motor cars, 416 t, 197.6 m
  - mass_t: 52
    length_m: 24.7
    rotating_mass_factor: 1.05        # assumed
    axles: 4
    resistance:                       # the leading car also has the drag of the nose
      specific_permille: [1.3551, 0.0013621, 0]
      absolute_n: [0, 0, 0.081853]
    brake: &brake                     # assumed
      service_kn: 41
      service_bar: 2.8
      emergency_bar: 3.6
  - count: 6
    mass_t: 52
    length_m: 24.7
    rotating_mass_factor: 1.05        # assumed
    axles: 4
    drives: [1, 2, 3, 4]
    resistance: &behind
      specific_permille: [1.3551, 0.0013621, 0]
      absolute_n: [0, 0, 0.057264]
    brake: *brake
  - mass_t: 52
    length_m: 24.7
    rotating_mass_factor: 1.05        # assumed
    axles: 4
    resistance: *behind
    brake: *brake

traction:                             # assumed: 24 of the prototype's motors
  effort:
    points_kmh_kn: [[0, 202.8]]
    power_kw: 9545
  electric_brake:
    points_kmh_kn: [[0, 202.8]]
    power_kw: 9545

brake:
  parking_kn: 185                     # assumed
