format: railhil-vehicle/1
name: Korail 8200 electric locomotive
max_speed_kmh: 150
cars:
  - mass_t: 88
    length_m: 19.6
    rotating_mass_factor: 1.14
    axles: 4
    drives: [1, 2, 3, 4]
    resistance:
      specific_permille: [1.30, 0.03, 0]
      absolute_n: [284.39, 0, 0.23536]
      starting_permille: 5
    brake:
      service_kn: 106.7
      service_bar: 3.4
      emergency_bar: 3.8
wheels:
  diameter_mm: 1250
  sensor_teeth: 80
  wheelbase_m: 3.0
  bogie_spacing_m: 9.9
  pivot_height_m: 0.3
  coupler_height_m: 0.88
  mass_centre_height_m: 1.6
  sanders: true
traction:
  effort:
    points_kmh_kn: [[0, 320], [62.4, 300]]
    power_kw: 5200
  electric_brake:
    points_kmh_kn: [[0, 216]]
    power_kw: 5200
  fade_speed_kmh: 5
  induction_motor:
    pole_pairs: 2
    gear_ratio: 6.294
    gear_efficiency: 0.981
    inverter_efficiency: 0.99
    rated_flux_wb: 4.3
    max_current_a: 485
    sensor_teeth: 80
    circuit:
      stator_ohm: 0.025
      rotor_ohm: 0.020
      stator_leakage_mh: 0.7
      rotor_leakage_mh: 0.5
      magnetising_mh: 30
  heating:
    rise_k_per_kw: 3.5
    time_constant_s: 1500
    max_c: 200
supply:
  line:
    no_load_v: 26000
    resistance_ohm: 2.5
    receptive: true
  limits:
    min_v: 17500
    full_brake_v: 19000
    full_traction_v: 25000
    full_up_to_v: 29500
    max_v: 31000
  dc_links:
    drives_each: 2
    voltage_v: 2600
    clamp_v: 3000
    capacitance_mf: 10
  efficiency: 0.9702
  auxiliary_kw: 60
brake:
  cylinders:
    touch_bar: 0.3
    max_bar: 3.8
    dead_time_s: 0.12
    lag_s: 0.3
    dump_lag_s: 0.15
    volume_l: 6
  discs:
    mass_kg: 280
    fade_from_c: 375
  distributor: P
  air:
    reservoir_l: 1000
    reservoir_bar: 10
    compressor_l_per_min: 2400
  parking_kn: 59.7
  holding_share: 0.7
  load_weighing: false
control:
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 0.7
  command_timeout_ms: 100
