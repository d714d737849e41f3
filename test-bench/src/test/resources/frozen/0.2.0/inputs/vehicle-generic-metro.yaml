# A generic vehicle. It is no real one, and every value is assumed, as typical of its kind.
format: railhil-vehicle/1
name: Generic DC metro unit, four cars
max_speed_kmh: 80

cars:
  - &driving-trailer
    mass_t: 33
    length_m: 20
    rotating_mass_factor: 1.05
    axles: 4
    resistance:
      specific_permille: [1.867, 0.0359, 0]
      absolute_n: [0, 0, 0.2]
      starting_permille: 5
    brake: { service_kn: 35, service_bar: 2.4, emergency_bar: 2.9 }
  - count: 2
    mass_t: 38
    length_m: 19.5
    rotating_mass_factor: 1.10
    axles: 4
    drives: [[1, 2, 3, 4]]            # one inverter for the car's four motors
    resistance:
      specific_permille: [1.867, 0.0359, 0]
      absolute_n: [0, 0, 0.08]
      starting_permille: 5
    brake: { service_kn: 42, service_bar: 2.5, emergency_bar: 3.0 }
  - *driving-trailer

wheels:
  diameter_mm: 840
  sensor_teeth: 80
  wheelbase_m: 2.3
  bogie_spacing_m: 12.6
  pivot_height_m: 0.5
  coupler_height_m: 0.66
  mass_centre_height_m: 1.5
  torsion: { drive_hz: 25, axle_hz: 80, drive_damping: 0.05, axle_damping: 0.01, motor_share: 0.6 }

traction:
  effort:
    points_kmh_kn: [[0, 140]]
    power_kw: 1400
  electric_brake:
    points_kmh_kn: [[0, 125]]
    power_kw: 1700
  fade_speed_kmh: 5
  induction_motor:
    in_parallel: 4
    nameplate: { power_kw: 190, voltage_v: 1100, current_a: 125, frequency_hz: 60, speed_rpm: 1765 }
    max_current_a: 210
    gear_ratio: 6.31
    gear_efficiency: 0.975
    inverter_efficiency: 0.98
    sensor_teeth: 60
  heating: { rise_k_per_kw: 2.2, time_constant_s: 1500, max_c: 200 }

supply:
  line:
    no_load_v: 1650
    resistance_ohm: 0.05
    receptive_kw: 800                 # what other trains nearby take
  brake_resistor: { power_kw: 700, continuous_kw: 300, time_constant_s: 90, max_c: 600 }
  limits: { min_v: 1000, full_traction_v: 1350, full_brake_v: 1350, full_up_to_v: 1800, max_v: 1950 }
  dc_links: { drives_each: 1, voltage_v: 1500, clamp_v: 2000, capacitance_mf: 12, direct: true }
  efficiency: 0.99
  auxiliary_kw: 100

brake:
  cylinders: { touch_bar: 0.3, max_bar: 4.5, dead_time_s: 0.15, lag_s: 0.35, dump_lag_s: 0.12, volume_l: 3 }
  discs: { mass_kg: 200, fade_from_c: 350 }
  distributor: P
  air: { reservoir_l: 900, reservoir_bar: 9, compressor_l_per_min: 1800 }
  track_brake: { points_kmh_kn: [[15, 70], [50, 48], [80, 40]], off_below_kmh: 15, lag_s: 0.3 }
  parking_kn: 85
  holding_share: 0.7
  load_weighing: true

sensors:
  speed: { noise_kmh: 0.03, resolution_kmh: 0.02, tooth_error_percent: 0.2 }
  pressure: { noise_bar: 0.005, resolution_bar: 0.01 }
  current: { noise_a: 3, resolution_a: 1 }

control:
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 0.75
  command_timeout_ms: 100
