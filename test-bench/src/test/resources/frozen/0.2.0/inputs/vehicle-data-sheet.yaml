# A generic regional unit, from no more than a data sheet gives. "railhil check" lists what is assumed.
format: railhil-vehicle/1
name: Regional unit from its data sheet
max_speed_kmh: 160
cars:
  - { mass_t: 48, drives: [1, 2, 3, 4] }
  - { mass_t: 42 }
wheels: { diameter_mm: 860 }
traction:
  effort: { points_kmh_kn: [[0, 100]], power_kw: 1400 }
  electric_brake: { points_kmh_kn: [[0, 90]], power_kw: 1400 }
  induction_motor:
    gear_ratio: 4.9
    nameplate: { power_kw: 360, voltage_v: 1350, current_a: 190, frequency_hz: 70, speed_rpm: 2070 }
supply:
  line: { no_load_v: 26000 }
