format: railhil-scenario/1
name: A slow slide of both axles of a single drive
vehicle: track-motor-car
seed: 22
step_ms: 2
check_period_ms: 22
load_t: -1.4
trailing: [{ type: track-trailer, count: 1 }]
track: { gradient_permille: -8.1 }
initial: { speed_kmh: -21.2268, direction: -1, throttle: 0, dynamic_brake: 0.78 }
duration_s: 10.3
events:
  - { at_s: 0, set: { driver.dynamic_brake: 0 } }
  - { at_s: 0, set: { driver.brake: 0.36 } }
  - { at_s: 6.4, fault: { type: rail, condition: soap } }
  - { at_s: 6.4, fault: { type: adhesion-loss, percent: 53.3097 } }
monitors: all
