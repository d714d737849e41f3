# A generic vehicle. It is no real one, and every value is assumed, as typical of its kind.
format: railhil-vehicle/1
name: Generic six-axle diesel-electric locomotive
max_speed_kmh: 113

cars:
  - mass_t: 190
    length_m: 22.6
    rotating_mass_factor: 1.1
    axles: 6
    drives: [1, 2, 3, 4, 5, 6]
    resistance:
      specific_permille: [1.1, 0.0093, 0]
      absolute_n: [0, 0, 0.5]
      starting_permille: 3
    brake: { service_kn: 170, service_bar: 4.3, emergency_bar: 5.0 }

wheels:
  diameter_mm: 1067
  sensor_teeth: 80
  wheelbase_m: 4.1
  bogie_spacing_m: 14.6
  pivot_height_m: 0.5
  coupler_height_m: 0.88
  mass_centre_height_m: 1.9
  sanders: true
  torsion: { drive_hz: 20, axle_hz: 55, drive_damping: 0.05, axle_damping: 0.01, motor_share: 0.7 }
  test_rail: { friction: 0.2, decay_s_per_m: 1.5 }  # a damp rail with a sharp peak

traction:
  effort:
    points_kmh_kn: [[0, 600]]
    power_kw: 2600
  electric_brake:
    points_kmh_kn: [[0, 350]]
    power_kw: 2800
  fade_speed_kmh: 3
  induction_motor:
    nameplate: { power_kw: 480, voltage_v: 1150, current_a: 310, frequency_hz: 30, speed_rpm: 587 }
    max_current_a: 480
    gear_ratio: 5.3
    gear_efficiency: 0.98
    inverter_efficiency: 0.985
    sensor_teeth: 120
  heating: { rise_k_per_kw: 3, time_constant_s: 1800, max_c: 200 }

supply:
  generator: { power_kw: 3300, load_up_s: 6, idle_l_per_h: 16, efficiency: 0.42 }
  brake_resistor: { power_kw: 2800, continuous_kw: 2800, time_constant_s: 40, max_c: 600 }
  dc_links: { drives_each: 3, voltage_v: 2600, clamp_v: 3000, capacitance_mf: 16 }
  efficiency: 0.955
  auxiliary_kw: 150

brake:
  cylinders: { touch_bar: 0.3, max_bar: 5.0, dead_time_s: 0.2, lag_s: 0.5, dump_lag_s: 0.2, volume_l: 6 }
  discs: { mass_kg: 900, fade_from_c: 350 }
  distributor: P
  air: { reservoir_l: 900, reservoir_bar: 9.6, compressor_l_per_min: 7000 }
  parking_kn: 90
  holding_share: 0.7

sensors:
  speed: { noise_kmh: 0.03, resolution_kmh: 0.02, tooth_error_percent: 0.2 }
  pressure: { noise_bar: 0.005, resolution_bar: 0.01 }
  current: { noise_a: 2, resolution_a: 1 }

control:
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 0.5
  command_timeout_ms: 100
