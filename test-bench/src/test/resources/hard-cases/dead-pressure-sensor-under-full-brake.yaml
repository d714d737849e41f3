format: railhil-scenario/1
name: A dead pressure sensor under the full brake
vehicle: track-motor-car
seed: 28
step_ms: 2
check_period_ms: 22
load_t: 0.7
track: { gradient_permille: -9.3 }
initial: { speed_kmh: 25.3772, direction: 1, throttle: 0.22 }
duration_s: 17.6
events:
  - { at_s: 0, fault: { type: pressure-sensor, axle: 1, mode: open } }
  - { at_s: 0, fault: { type: over-voltage, percent: 12.8788 } }
  - { at_s: 0, fault: { type: tcu-reset } }
  - { at_s: 0, clear: { type: tcu-reset } }
  - { at_s: 12.1, set: { driver.brake: 1 } }
monitors: all
