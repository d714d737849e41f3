format: railhil-scenario/1
name: Hauled cars stop a train against its traction
vehicle: generic-diesel-electric
seed: 6105
step_ms: 2
check_period_ms: 22
load_t: 9.5
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 64.6171, direction: 1, throttle: 0.66 }
duration_s: 56.5
events:
  - { at_s: 0, set: { driver.throttle: 0 } }
  - { at_s: 0, set: { driver.brake: 0.36 } }
  - { at_s: 6.3, set: { driver.brake: 0 } }
  - { at_s: 7.6, set: { driver.throttle: 0.16 } }
  - { at_s: 18, fault: { type: rail, condition: soap } }
  - { at_s: 18, fault: { type: adhesion-loss, percent: 61.7184 } }
  - { at_s: 30.4, set: { driver.emergency: 1 } }
  - { at_s: 36.4, clear: { type: rail, condition: soap } }
  - { at_s: 36.4, clear: { type: adhesion-loss, percent: 61.7184 } }
  - { at_s: 36.4, set: { driver.emergency: 0 } }
  - { at_s: 44.2, set: { driver.throttle: 0 } }
  - { at_s: 45.7, set: { driver.throttle: 0.2 } }
monitors: all
