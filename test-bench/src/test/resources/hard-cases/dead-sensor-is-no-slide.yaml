format: railhil-scenario/1
name: A dead sensor in a slow start does not cut traction
vehicle: ../../../../../examples/data-sheet-vehicle.yaml
seed: 1
step_ms: 2
check_period_ms: 22
load_t: 2.1
track: { gradient_permille: 35 }
initial: { speed_kmh: 0, direction: 1, brake: 1 }
duration_s: 40.6
events:
  - { at_s: 3.3, set: { driver.brake: 0 } }
  - { at_s: 3.3, set: { driver.throttle: 0.78 } }
  - { at_s: 10.8, set: { driver.throttle: 0 } }
  - { at_s: 10.8, set: { driver.indirect_brake: 1 } }
  - { at_s: 16.2, fault: { type: speed-sensor, axle: 3, mode: open } }
  - { at_s: 23.8, set: { driver.brake: 0 } }
  - { at_s: 23.8, set: { driver.indirect_brake: 0 } }
  - { at_s: 23.8, set: { driver.throttle: 1 } }
monitors: all
