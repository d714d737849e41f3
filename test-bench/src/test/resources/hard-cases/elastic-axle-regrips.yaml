format: railhil-scenario/1
name: An elastic axle gets its force back on a dry rail
vehicle: generic-diesel-electric
seed: 17
step_ms: 2
check_period_ms: 22
load_t: 9.5
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 20 }
initial: { speed_kmh: 58, direction: 1 }
duration_s: 107.4
events:
  - { at_s: 46.7, set: { driver.emergency: 1 } }
  - { at_s: 51.6, set: { driver.emergency: 0 } }
  - { at_s: 66.7, set: { driver.throttle: 0.97 } }
  - { at_s: 77.1, fault: { type: rail, condition: soap } }
  - { at_s: 77.1, fault: { type: adhesion-loss, percent: 23.0769 } }
  - { at_s: 95.3, clear: { type: rail, condition: soap } }
  - { at_s: 95.3, clear: { type: adhesion-loss, percent: 23.0769 } }
monitors: all
