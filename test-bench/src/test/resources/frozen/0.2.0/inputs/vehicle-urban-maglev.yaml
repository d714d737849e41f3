format: railhil-vehicle/1
name: Urban maglev, two cars
max_speed_kmh: 110
cars:
  - count: 2
    mass_t: 26.5
    length_m: 12
    rotating_mass_factor: 1
    axles: 4
    drives: [[1, 2, 3, 4]]
    resistance:
      specific_permille: [1.858, 0.0020989, 0]
      linear_below_kmh: 20
      absolute_n: [41.68, 0, 0.10788]
    brake:
      service_kn: 29.4
      service_bar: 3.3
      emergency_bar: 3.7
levitation:
  gap_mm: 8
  landed_gap_mm: 18
  max_lift_kn: 325
  frequency_hz: 5
  skid_friction: 0.15
  speed_pulse_mm: 40
traction:
  effort:
    points_kmh_kn: [[45, 60.365], [50, 52.5], [55, 44.8], [60, 38.3], [65, 33], [70, 28.6], [80, 21.8], [95, 15.1], [110, 10.8]]
    power_kw: 755
  electric_brake:
    points_kmh_kn: [[78, 60.365], [85, 48.5], [95, 34.5], [110, 22]]
    power_kw: 1310
  fade_speed_kmh: 5
  linear_motor:
    in_series: 4
    in_parallel: 2
    powering_slip_hz: 12.5
    braking_slip_hz: 13.2
    pole_pitch_m: 0.2
    length_m: 1.7
    gap_mm: 12
    inverter_efficiency: 0.98
    max_current_a: 400
    circuit:
      stator_ohm: 0.03
      rotor_ohm: 0.104
      stator_leakage_mh: 0.82
      rotor_leakage_mh: 0.3
      magnetising_mh: 3.1
  heating:
    rise_k_per_kw: 1
    time_constant_s: 1500
    max_c: 200
supply:
  line:
    no_load_v: 1550
    resistance_ohm: 0.05
    receptive: true
  limits:
    min_v: 1000
    full_brake_v: 1200
    full_traction_v: 1350
    full_up_to_v: 1800
    max_v: 1950
  dc_links:
    drives_each: 1
    direct: true
    voltage_v: 1500
    clamp_v: 1850
    capacitance_mf: 12
  efficiency: 0.99
  auxiliary_kw: 60
brake:
  cylinders:
    touch_bar: 0.3
    max_bar: 4.5
    dead_time_s: 0.1
    lag_s: 0.25
    dump_lag_s: 0.15
    volume_l: 2
  discs:
    mass_kg: 60
    fade_from_c: 450
  distributor: { fill_s: 1.5, release_s: 4 }
  air:
    reservoir_l: 200
    reservoir_bar: 9
    compressor_l_per_min: 400
  parking_kn: 45
  holding_share: 0.8
  load_weighing: true
control:
  tcu_period_ms: 2
  bcu_period_ms: 10
  jerk_limit_mps3: 0.8
  command_timeout_ms: 100
