# Published values are from Jeon, Kim and Lim (Rotem), "Test and traction characteristic of
# Electric Locomotives". A mark on a block holds for every value in it that has none of its own.
format: railhil-vehicle/1
name: Korail 8200 electric locomotive
max_speed_kmh: 150                    # published

cars:
  - mass_t: 88                        # published
    length_m: 19.6                    # assumed
    rotating_mass_factor: 1.14        # published
    axles: 4                          # published
    drives: [1, 2, 3, 4]              # published: an inverter and a motor for each axle
    resistance:                       # published; a + b V + c V², with V in km/h
      specific_permille: [1.30, 0.03, 0]
      absolute_n: [284.39, 0, 0.23536] # c is calibrated: a 10 m² front gives the paper's curves
      starting_permille: 5
    brake:
      service_kn: 106.7               # published
      service_bar: 3.4                # assumed
      emergency_bar: 3.8              # assumed

wheels:                               # assumed
  diameter_mm: 1250
  sensor_teeth: 80
  wheelbase_m: 3.0
  bogie_spacing_m: 9.9
  pivot_height_m: 0.3
  coupler_height_m: 0.88
  mass_centre_height_m: 1.6
  sanders: true

traction:
  effort:                             # published
    points_kmh_kn: [[0, 320], [62.4, 300]]
    power_kw: 5200
  electric_brake:                     # published
    points_kmh_kn: [[0, 216]]
    power_kw: 5200
  fade_speed_kmh: 5                   # published
  induction_motor:
    pole_pairs: 2                     # assumed
    gear_ratio: 6.294                 # published, in the Korean Wikipedia
    gear_efficiency: 0.981            # published
    inverter_efficiency: 0.99         # assumed
    rated_flux_wb: 4.3                # calibrated: 320 kN within the published current
    max_current_a: 485                # published, RMS
    sensor_teeth: 80                  # assumed
    circuit:                          # calibrated: the curves within the published 2,028 V
      stator_ohm: 0.025
      rotor_ohm: 0.020
      stator_leakage_mh: 0.7
      rotor_leakage_mh: 0.5
      magnetising_mh: 30
  heating:                            # assumed
    rise_k_per_kw: 3.5
    time_constant_s: 1500
    max_c: 200

supply:
  line:                               # assumed: the collector sees over 25 kV at full power
    no_load_v: 26000
    resistance_ohm: 2.5
    receptive: true
  limits:
    min_v: 17500                      # assumed
    full_brake_v: 19000               # published
    full_traction_v: 25000            # published
    full_up_to_v: 29500               # published
    max_v: 31000                      # assumed
  dc_links:
    drives_each: 2                    # published
    voltage_v: 2600                   # published
    clamp_v: 3000                     # assumed
    capacitance_mf: 10                # assumed
  efficiency: 0.9702                  # published: converter 0.99, transformer 0.98
  auxiliary_kw: 60                    # assumed

brake:
  cylinders:                          # assumed
    touch_bar: 0.3
    max_bar: 3.8
    dead_time_s: 0.12
    lag_s: 0.3
    dump_lag_s: 0.15
    volume_l: 6
  discs:                              # assumed, for each axle
    mass_kg: 280
    fade_from_c: 375
  distributor: P                      # assumed
  air:
    reservoir_l: 1000                 # assumed
    reservoir_bar: 10                 # published
    compressor_l_per_min: 2400        # published
  parking_kn: 59.7                    # published: 40 ‰ with a safety factor of 1.73
  holding_share: 0.7                  # assumed
  load_weighing: false                # assumed

control:                              # assumed
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 0.7
  command_timeout_ms: 100
