format: railhil-vehicle/1
name: Iran diesel multiple unit, four cars
max_speed_kmh: 120
cars:
  - &a-car
    mass_t: 59.860
    length_m: 25
    rotating_mass_factor: 1.04
    axles: 4
    drives: [[3, 4]]
    resistance:
      specific_permille: [1.5, 0.008, 0]
      absolute_n: [0, 0, 0.16]
      starting_permille: 3
    brake:
      service_kn: 62.3
      service_bar: 2.4
      emergency_bar: 3.66
  - count: 2
    mass_t: 47.290
    length_m: 25
    rotating_mass_factor: 1.04
    axles: 4
    resistance:
      specific_permille: [1.5, 0.008, 0]
      absolute_n: [0, 0, 0.06]
      starting_permille: 3
    brake:
      service_kn: 48.9
      service_bar: 1.9
      emergency_bar: 2.88
  - *a-car
wheels:
  diameter_mm: 920
  sensor_teeth: 80
  wheelbase_m: 2.5
  bogie_spacing_m: 17.5
  pivot_height_m: 0.5
  coupler_height_m: 1.05
  mass_centre_height_m: 1.6
  sanders: true
traction:
  effort:
    points_kmh_kn: [[0, 124], [15, 120], [22, 104], [30, 92], [40, 76]]
    power_kw: 840
  engine:
    power_kw: 560
    transmission_kmh_efficiency: [[15, 0.48], [22, 0.61], [30, 0.72], [40, 0.79], [55, 0.83], [70, 0.80], [80, 0.88], [120, 0.92]]
    lag_s: 1.5
    release_lag_s: 0.25
    idle_l_per_h: 8
    efficiency: 0.41
  heating:
    rise_k_per_kw: 0.35
    time_constant_s: 240
    max_c: 135
brake:
  cylinders:
    touch_bar: 0.3
    max_bar: 4.5
    dead_time_s: 0.15
    lag_s: 0.3
    dump_lag_s: 0.12
    volume_l: 4
  discs:
    mass_kg: 240
    fade_from_c: 375
    friction_loss_percent_per_100_kmh: 22.5
  distributor:
    fill_s: 2.7
    release_s: 17
  air:
    reservoir_l: 1200
    reservoir_bar: 10
    compressor_l_per_min: 1400
  parking_kn: 110
  holding_share: 0.6
  load_weighing: true
control:
  tcu_period_ms: 10
  bcu_period_ms: 10
  jerk_limit_mps3: 0.8
  command_timeout_ms: 100
