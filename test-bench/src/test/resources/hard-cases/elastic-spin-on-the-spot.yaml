format: railhil-scenario/1
name: Elastic axles spin on the spot
vehicle: generic-diesel-electric
seed: 43
step_ms: 2
check_period_ms: 22
load_t: -19
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 20 }
initial: { speed_kmh: -2.72196, direction: 1 }
duration_s: 72.3
events:
  - { at_s: 0.5, set: { driver.throttle: 0.56 } }
  - { at_s: 13.1, set: { driver.throttle: 0 } }
  - { at_s: 13.1, set: { driver.dynamic_brake: 0.94 } }
  - { at_s: 18, fault: { type: converter-loss, converter: 1 } }
  - { at_s: 24.4, set: { driver.dynamic_brake: 0 } }
  - { at_s: 25.2, fault: { type: rail, condition: soap } }
  - { at_s: 25.2, fault: { type: adhesion-loss, percent: 23.0769 } }
  - { at_s: 26.6, set: { driver.brake: 0.51 } }
  - { at_s: 39.5, fault: { type: motor-loss, motor: 6 } }
  - { at_s: 40.9, set: { driver.brake: 0 } }
  - { at_s: 40.9, set: { driver.throttle: 0.33 } }
  - { at_s: 51, set: { driver.throttle: 0 } }
  - { at_s: 56.4, set: { driver.throttle: 0.52 } }
monitors: all
