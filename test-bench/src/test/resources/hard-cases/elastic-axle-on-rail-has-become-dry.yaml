format: railhil-scenario/1
name: An elastic axle on a rail that has become dry
vehicle: generic-diesel-electric
seed: 20270103
step_ms: 2
check_period_ms: 22
load_t: 9.5
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 20 }
initial: { speed_kmh: 81, direction: 1 }
duration_s: 74.1
events:
  - { at_s: 0.5, set: { driver.brake: 1 } }
  - { at_s: 19.4, set: { driver.brake: 0.3 } }
  - { at_s: 25.4, set: { driver.brake: 0 } }
  - { at_s: 29.2, set: { driver.throttle: 1 } }
  - { at_s: 39.4, fault: { type: rail, condition: soap } }
  - { at_s: 39.4, fault: { type: adhesion-loss, percent: 23.0769 } }
  - { at_s: 59.4, clear: { type: rail, condition: soap } }
  - { at_s: 59.4, clear: { type: adhesion-loss, percent: 23.0769 } }
  - { at_s: 62.3, set: { driver.throttle: 0 } }
  - { at_s: 63.4, set: { driver.throttle: 0.61 } }
monitors: all
