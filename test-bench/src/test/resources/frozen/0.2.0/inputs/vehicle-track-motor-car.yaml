format: railhil-vehicle/1
name: Battery track motor car
max_speed_kmh: 45
cars:
  - mass_t: 14
    length_m: 8
    rotating_mass_factor: 1.08
    axles: 2
    drives: [[1, 2]]
    resistance:
      specific_permille: [2.39, 0.0165, 0]
      absolute_n: [0, 0, 0.4364]
      curve_permille_m: 600
    brake:
      service_kn: 15
      service_bar: 3.2
      emergency_bar: 3.8
wheels:
  diameter_mm: 660
  sensor_teeth: 80
  bogie_spacing_m: 4
  coupler_height_m: 0.88
  mass_centre_height_m: 1.1
traction:
  effort:
    points_kmh_kn: [[0, 10.912]]
    power_kw: 54
  electric_brake:
    points_kmh_kn: [[0, 10.912]]
    power_kw: 54
  fade_speed_kmh: 5
  induction_motor:
    pole_pairs: 2
    gear_ratio: 4.08
    gear_efficiency: 0.9
    inverter_efficiency: 0.874
    rated_flux_wb: 1.1
    max_current_a: 240
    sensor_teeth: 80
    circuit:
      stator_ohm: 0.02
      rotor_ohm: 0.018
      stator_leakage_mh: 0.3
      rotor_leakage_mh: 0.3
      magnetising_mh: 17
  heating:
    rise_k_per_kw: 31.9
    time_constant_s: 1000
    max_c: 155
supply:
  battery:
    empty_v: 300
    full_v: 330
    capacity_ah: 203
    resistance_ohm: 0.08
  limits:
    min_v: 230
    full_brake_v: 250
    full_traction_v: 270
    full_up_to_v: 360
    max_v: 385
  dc_links:
    direct: true
    voltage_v: 312
    clamp_v: 375
    capacitance_mf: 20
  efficiency: 1
  auxiliary_kw: 1.8
brake:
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
control:
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 0.7
  command_timeout_ms: 100
