# Published values are from Lee, Na, No, Seo, Lee and Kim, "A driving power supply unit design of the
# track special vehicle considering the urban railway underground environment". A mark on a block
# holds for every value in it that has none of its own.
format: railhil-vehicle/1
name: Battery track motor car
max_speed_kmh: 45                     # published

cars:
  - mass_t: 14                        # published
    length_m: 8                       # assumed
    rotating_mass_factor: 1.08        # assumed
    axles: 2                          # assumed
    drives: [[1, 2]]                  # assumed: the one motor turns both axles
    resistance:                       # published; a + b V + c V², with V in km/h
      specific_permille: [2.39, 0.0165, 0]
      absolute_n: [0, 0, 0.4364]
      curve_permille_m: 600
    brake:                            # assumed
      service_kn: 15
      service_bar: 3.2
      emergency_bar: 3.8

wheels:                               # assumed
  diameter_mm: 660                    # published
  sensor_teeth: 80
  bogie_spacing_m: 4
  coupler_height_m: 0.88
  mass_centre_height_m: 1.1

traction:
  effort:                             # published: 100 kgf m and 60 kW at the motor
    points_kmh_kn: [[0, 10.912]]
    power_kw: 54
  electric_brake:                     # assumed
    points_kmh_kn: [[0, 10.912]]
    power_kw: 54
  fade_speed_kmh: 5                   # assumed
  induction_motor:                    # assumed
    pole_pairs: 2
    gear_ratio: 4.08                  # published
    gear_efficiency: 0.9              # published
    inverter_efficiency: 0.874        # calibrated, with iron losses: 0.85 from battery to shaft
    rated_flux_wb: 1.1
    max_current_a: 240
    sensor_teeth: 80
    circuit:
      stator_ohm: 0.02
      rotor_ohm: 0.018
      stator_leakage_mh: 0.3
      rotor_leakage_mh: 0.3
      magnetising_mh: 17
  heating:                            # calibrated: 60 kW for 5 min and 40 kW for 10 min
    rise_k_per_kw: 31.9
    time_constant_s: 1000
    max_c: 155                        # assumed; the TCU derates over the last 15 K

supply:
  battery:
    empty_v: 300                      # assumed, about the published 312 V
    full_v: 330                       # assumed
    capacity_ah: 203                  # published
    resistance_ohm: 0.08              # assumed
  limits:                             # assumed
    min_v: 230
    full_brake_v: 250
    full_traction_v: 270
    full_up_to_v: 360
    max_v: 385
  dc_links:                           # assumed
    direct: true
    voltage_v: 312                    # published
    clamp_v: 375
    capacitance_mf: 20
  efficiency: 1                       # the inverter hangs on the battery
  auxiliary_kw: 1.8                   # published: 4.2 kWh in a shift of 2.3 h

brake:                                # assumed
  cylinders:
    touch_bar: 0.3
    max_bar: 3.8
    dead_time_s: 0.1
    lag_s: 0.3
    dump_lag_s: 0.12
    volume_l: 2
  discs:
    mass_kg: 100
    fade_from_c: 375
  distributor: { fill_s: 2, release_s: 6 }
  air:
    reservoir_l: 150
    reservoir_bar: 8
    compressor_l_per_min: 150
  parking_kn: 12
  holding_share: 0.8
  load_weighing: false

control:                              # assumed
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 0.7
  command_timeout_ms: 100
