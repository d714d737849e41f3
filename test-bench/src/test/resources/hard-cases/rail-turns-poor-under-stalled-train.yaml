format: railhil-scenario/1
name: A rail that turns poor under a stalled train
vehicle: generic-diesel-electric
seed: 20270102
step_ms: 2
check_period_ms: 22
load_t: 9.5
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: -20 }
initial: { speed_kmh: 0, direction: -1, brake: 1 }
duration_s: 25.6
events:
  - { at_s: 10.6, set: { driver.brake: 0 } }
  - { at_s: 12.9, set: { driver.throttle: 0.61 } }
  - { at_s: 24.1, fault: { type: rail, condition: soap } }
  - { at_s: 24.1, fault: { type: adhesion-loss, percent: 23.0769 } }
monitors: all
