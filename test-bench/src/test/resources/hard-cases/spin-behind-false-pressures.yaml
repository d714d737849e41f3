format: railhil-scenario/1
name: Wheels spin from rest while both pressure sensors read high
vehicle: track-motor-car
seed: 6203
step_ms: 2
check_period_ms: 22
load_t: 0.7
trailing: [{ type: track-trailer, count: 1 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: -1, throttle: 0, emergency: 0 }
duration_s: 12.4
events:
  - { at_s: 0, fault: { type: pressure-sensor, axle: 1, mode: offset, bar: 1.5 } }
  - { at_s: 0, fault: { type: pressure-sensor, axle: 2, mode: offset, bar: 1.5 } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 53.3097 } }
  - { at_s: 0, set: { driver.dynamic_brake: 1 } }
  - { at_s: 6.3, set: { driver.dynamic_brake: 0 } }
  - { at_s: 6.3, set: { driver.throttle: 1 } }
monitors: all
