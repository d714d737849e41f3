# Published values are from Yun and Jeon (Hyundai Rotem), "A Study for determining the braked weight
# of Iran DMU using UIC 544-1". A mark on a block holds for every value in it that has none of its own.
format: railhil-vehicle/1
name: Iran diesel multiple unit, four cars
max_speed_kmh: 120                    # published

cars:                                 # the order A-B-B-A is assumed
  - &a-car
    mass_t: 59.860                    # published, at load AW1
    length_m: 25                      # assumed
    rotating_mass_factor: 1.04        # published
    axles: 4                          # assumed
    drives: [[3, 4]]                  # assumed: the engine turns one bogie
    resistance:                       # assumed
      specific_permille: [1.5, 0.008, 0]
      absolute_n: [0, 0, 0.16]
      starting_permille: 3
    brake:
      service_kn: 62.3                # calibrated to the stops from 80 and 120 km/h
      service_bar: 2.4                # assumed
      emergency_bar: 3.66             # published
  - count: 2
    mass_t: 47.290                    # published, at load AW1
    length_m: 25                      # assumed
    rotating_mass_factor: 1.04        # published
    axles: 4                          # assumed
    resistance:                       # assumed
      specific_permille: [1.5, 0.008, 0]
      absolute_n: [0, 0, 0.06]
      starting_permille: 3
    brake:
      service_kn: 48.9                # calibrated: the A-car's force for each tonne
      service_bar: 1.9                # assumed
      emergency_bar: 2.88             # published
  - *a-car

wheels:                               # assumed
  diameter_mm: 920                    # published
  sensor_teeth: 80
  wheelbase_m: 2.5
  bogie_spacing_m: 17.5
  pivot_height_m: 0.5
  coupler_height_m: 1.05
  mass_centre_height_m: 1.6
  sanders: true

traction:
  effort:                             # assumed, a little under what the transmissions give
    points_kmh_kn: [[0, 124], [15, 120], [22, 104], [30, 92], [40, 76]]
    power_kw: 840
  engine:                             # assumed
    power_kw: 560                     # the published 800 hp, less assumed auxiliaries
    # A torque converter up to 70 km/h, then a fluid coupling.
    transmission_kmh_efficiency: [[15, 0.48], [22, 0.61], [30, 0.72], [40, 0.79], [55, 0.83], [70, 0.80], [80, 0.88], [120, 0.92]]
    lag_s: 1.5
    release_lag_s: 0.25
    idle_l_per_h: 8
    efficiency: 0.41
  heating:                            # assumed, of the transmission's oil
    rise_k_per_kw: 0.35
    time_constant_s: 240
    max_c: 135

brake:
  cylinders:                          # assumed
    touch_bar: 0.3
    max_bar: 4.5
    dead_time_s: 0.15
    lag_s: 0.3
    dump_lag_s: 0.12
    volume_l: 4
  discs:
    mass_kg: 240                      # assumed, for each axle
    fade_from_c: 375                  # assumed
    friction_loss_percent_per_100_kmh: 22.5  # calibrated to the stops from 80 and 120 km/h
  distributor:
    fill_s: 2.7                       # published, as the design build-up time
    release_s: 17                     # assumed
  air:                                # assumed
    reservoir_l: 1200
    reservoir_bar: 10
    compressor_l_per_min: 1400
  parking_kn: 110                     # assumed
  holding_share: 0.6                  # assumed
  load_weighing: true                 # published

control:                              # assumed
  tcu_period_ms: 10
  bcu_period_ms: 10
  jerk_limit_mps3: 0.8
  command_timeout_ms: 100
