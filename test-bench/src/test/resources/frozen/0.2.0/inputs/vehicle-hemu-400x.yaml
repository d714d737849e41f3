format: railhil-vehicle/1
name: HEMU-400X prototype, six cars
max_speed_kmh: 430
cars:
  - mass_t: 56.033
    length_m: 24.833
    rotating_mass_factor: 1.05
    axles: 4
    resistance:
      specific_permille: [1.3551, 0.0013621, 0]
      absolute_n: [0, 0, 0.082162]
    brake: &brake
      service_kn: 44
      service_bar: 2.8
      emergency_bar: 3.6
  - count: 5
    mass_t: 56.033
    length_m: 24.833
    rotating_mass_factor: 1.05
    axles: 4
    drives: [1, 2, 3, 4]
    resistance:
      specific_permille: [1.3551, 0.0013621, 0]
      absolute_n: [0, 0, 0.057573]
    brake: *brake
wheels:
  diameter_mm: 860
  sensor_teeth: 80
  wheelbase_m: 2.6
  bogie_spacing_m: 17
  pivot_height_m: 0.45
  coupler_height_m: 1.0
  mass_centre_height_m: 1.5
  sanders: true
traction:
  effort:
    points_kmh_kn: [[0, 169]]
    power_kw: 7954
  electric_brake:
    points_kmh_kn: [[0, 169]]
    power_kw: 7954
  fade_speed_kmh: 5
  induction_motor:
    pole_pairs: 2
    gear_ratio: 2.0
    gear_efficiency: 0.97
    inverter_efficiency: 0.985
    rated_flux_wb: 3.3
    max_current_a: 165
    sensor_teeth: 80
    circuit:
      stator_ohm: 0.09
      rotor_ohm: 0.075
      stator_leakage_mh: 0.9
      rotor_leakage_mh: 0.8
      magnetising_mh: 55
  heating:
    rise_k_per_kw: 9
    time_constant_s: 1200
    max_c: 200
supply:
  line:
    no_load_v: 26500
    resistance_ohm: 2.5
    receptive: true
  limits:
    min_v: 17500
    full_brake_v: 19000
    full_traction_v: 22500
    full_up_to_v: 29000
    max_v: 31000
  dc_links:
    drives_each: 4
    voltage_v: 2800
    clamp_v: 3200
    capacitance_mf: 10
  efficiency: 0.96
  auxiliary_kw: 300
brake:
  cylinders:
    touch_bar: 0.3
    max_bar: 4.5
    dead_time_s: 0.12
    lag_s: 0.3
    dump_lag_s: 0.12
    volume_l: 4
  discs:
    mass_kg: 280
    fade_from_c: 450
  distributor: P
  air:
    reservoir_l: 1800
    reservoir_bar: 10
    compressor_l_per_min: 2400
  parking_kn: 150
  holding_share: 0.7
  load_weighing: true
control:
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 0.5
  command_timeout_ms: 100
