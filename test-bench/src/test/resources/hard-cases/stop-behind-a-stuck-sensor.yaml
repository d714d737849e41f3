format: railhil-scenario/1
name: A stuck sensor hides a stop from a BCU that restarts
vehicle: track-motor-car
seed: 20270107
step_ms: 2
check_period_ms: 22
load_t: 0.7
trailing: [{ type: track-trailer, count: 1 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: -9.15604, direction: -1, throttle: 0.84 }
duration_s: 56.9
events:
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 6.61939 } }
  - { at_s: 0, fault: { type: speed-sensor, axle: 1, mode: stuck } }
  - { at_s: 20.9, set: { driver.brake: 0.13 } }
  - { at_s: 26.5, set: { driver.throttle: 0 } }
  - { at_s: 26.5, set: { driver.emergency: 0 } }
  - { at_s: 26.5, set: { driver.brake: 0.69 } }
  - { at_s: 40.2, fault: { type: bcu-reset } }
  - { at_s: 44.5, set: { driver.brake: 0 } }
  - { at_s: 54, clear: { type: speed-sensor, axle: 1, mode: stuck } }
  - { at_s: 54, set: { train.load_t: -1.4 } }
monitors: all
