format: railhil-scenario/1
name: An isolated bogie comes back during a slide
vehicle: track-motor-car
seed: 6309
step_ms: 2
check_period_ms: 22
load_t: -1.4
track: { gradient_permille: 0 }
initial: { speed_kmh: 24.2389, direction: 1, throttle: 0.58, parking: 1, brake: 0, dynamic_brake: 0 }
duration_s: 13.9
events:
  - { at_s: 0, fault: { type: isolated-bogie, bogie: 2 } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 6.61939 } }
  - { at_s: 0, set: { driver.throttle: 0 } }
  - { at_s: 0, set: { driver.parking: 0 } }
  - { at_s: 0, set: { driver.brake: 1 } }
  - { at_s: 5.8, clear: { type: isolated-bogie, bogie: 2 } }
monitors: all
