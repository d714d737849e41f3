format: railhil-scenario/1
name: A strong track brake is not taken for a slide
vehicle:
  name: Low-floor tram
  max_speed_kmh: 70
  cars:
    - { mass_t: 12.5, length_m: 9.4, axles: 2, drives: [[1, 2]] }
    - { mass_t: 10, length_m: 9, axles: 2 }
    - { mass_t: 12, length_m: 9, axles: 2, drives: [[1, 2]] }
    - { mass_t: 12.5, length_m: 9.4, axles: 2, drives: [[1, 2]] }
  wheels: { diameter_mm: 600, sanders: true }
  traction:
    effort: { points_kmh_kn: [[0, 70]], power_kw: 720 }
    electric_brake: { points_kmh_kn: [[0, 75]], power_kw: 1200 }
    induction_motor:
      in_parallel: 2
      gear_ratio: 5.5
      nameplate: { power_kw: 120, voltage_v: 500, current_a: 175, frequency_hz: 60, speed_rpm: 1765 }
  supply:
    line: { no_load_v: 750 }
    brake_resistor: { power_kw: 1200 }
  brake:
    track_brake: { points_kmh_kn: [[0, 75], [30, 55], [70, 42]] }
seed: 1
step_ms: 2
check_period_ms: 22
load_t: 0
track: { gradient_permille: 0 }
initial: { speed_kmh: 50, direction: 1 }
duration_s: 5.7
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 10.5236 } }
  - { at_s: 0.5, set: { driver.emergency: 1 } }
monitors: all
