# A generic vehicle. It is no real one, and every value is assumed, as typical of its kind.
format: railhil-vehicle/1
name: Generic tram, three sections
max_speed_kmh: 70

# Four bogies: a driven one at each end, and one with smaller wheels under each joint.
cars:
  - mass_t: 15.5
    length_m: 11.5
    rotating_mass_factor: 1.11
    axles: 3
    drives: [1, 2]                    # an inverter for each motor
    resistance: &resistance
      specific_permille: [3.5, 0.02, 0]
      absolute_n: [0, 0, 0.1]
      starting_permille: 7
    brake: { service_kn: 19, service_bar: 85, emergency_bar: 110 }
  - mass_t: 9.5
    length_m: 8
    rotating_mass_factor: 1.05
    axles: 2
    resistance: *resistance
    brake: { service_kn: 11, service_bar: 85, emergency_bar: 110 }
  - mass_t: 15.5
    length_m: 11.5
    rotating_mass_factor: 1.11
    axles: 3
    drives: [2, 3]
    resistance: *resistance
    brake: { service_kn: 19, service_bar: 85, emergency_bar: 110 }

wheels:
  diameter_mm: 660
  trailing_diameter_mm: 590
  sensor_teeth: 80
  wheelbase_m: 1.8
  bogie_spacing_m: 5.5
  pivot_height_m: 0.35
  coupler_height_m: 0.5
  mass_centre_height_m: 1.3
  sanders: true

traction:
  effort:
    points_kmh_kn: [[0, 52]]
    power_kw: 440
  electric_brake:
    points_kmh_kn: [[0, 46]]
    power_kw: 560
  fade_speed_kmh: 5
  load_weighing: true
  permanent_magnet_motor:
    nameplate: { power_kw: 120, voltage_v: 440, current_a: 185, frequency_hz: 100, speed_rpm: 2000 }
    max_current_a: 330
    gear_ratio: 6.5
    gear_efficiency: 0.975
    inverter_efficiency: 0.98
    sensor_teeth: 60
  heating: { rise_k_per_kw: 11, time_constant_s: 1200, max_c: 180 }

supply:
  line: { no_load_v: 790, resistance_ohm: 0.04, receptive_kw: 300 }
  brake_resistor: { power_kw: 600, continuous_kw: 200, time_constant_s: 60, max_c: 600 }
  limits: { min_v: 500, full_traction_v: 650, full_brake_v: 650, full_up_to_v: 900, max_v: 950 }
  dc_links: { drives_each: 2, voltage_v: 750, clamp_v: 1000, capacitance_mf: 20, direct: true }
  efficiency: 0.99
  auxiliary_kw: 30

brake:
  hydraulic: true
  cylinders: { touch_bar: 7, max_bar: 170, dead_time_s: 0.08, lag_s: 0.2, dump_lag_s: 0.1, volume_l: 2 }
  discs: { mass_kg: 80, fade_from_c: 400 }
  distributor: P
  air: { reservoir_l: 400, reservoir_bar: 9, compressor_l_per_min: 900 }
  track_brake: { points_kmh_kn: [[0, 60], [30, 45], [70, 35]], off_below_kmh: 3, lag_s: 0.2 }
  parking_kn: 35
  holding_share: 0.7
  load_weighing: true

control:
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 1
  command_timeout_ms: 100
  emergency_electric: kept
