format: railhil-scenario/1
name: A blind axle gets its brake back although the others lack air
vehicle: korail-8200
seed: 6200
step_ms: 2
check_period_ms: 22
load_t: 4.4
track: { gradient_permille: 20 }
initial: { speed_kmh: 0, direction: -1, brake: 1 }
duration_s: 112.9
events:
  - { at_s: 9.7, set: { driver.brake: 0 } }
  - { at_s: 9.7, set: { driver.throttle: 0.48 } }
  - { at_s: 19.3, fault: { type: pipe-rupture } }
  - { at_s: 32.4, fault: { type: speed-sensor, axle: 1, mode: open } }
  - { at_s: 38.4, clear: { type: pipe-rupture } }
  - { at_s: 45, set: { driver.throttle: 0 } }
  - { at_s: 45, set: { driver.dynamic_brake: 0 } }
  - { at_s: 49.7, set: { driver.throttle: 1 } }
  - { at_s: 51.1, fault: { type: air-leak, l_per_min: 37019 } }
  - { at_s: 59.5, fault: { type: rail, condition: soap } }
  - { at_s: 99.9, clear: { type: rail, condition: soap } }
monitors: all
