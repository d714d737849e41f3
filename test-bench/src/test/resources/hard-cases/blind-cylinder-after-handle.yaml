format: railhil-scenario/1
name: A cylinder without a sensor lets go late
vehicle: korail-8200
seed: 47
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 146.803, direction: 1 }
duration_s: 55.2
events:
  - { at_s: 5.6, set: { driver.dynamic_brake: 0 } }
  - { at_s: 5.6, set: { driver.indirect_brake: 0.53 } }
  - { at_s: 24, set: { driver.brake: 0.86 } }
  - { at_s: 32.4, fault: { type: pressure-sensor, axle: 3, mode: open } }
  - { at_s: 48.1, set: { driver.brake: 0 } }
  - { at_s: 48.1, set: { driver.indirect_brake: 0 } }
  - { at_s: 52.6, fault: { type: rail, condition: soap } }
  - { at_s: 52.6, fault: { type: adhesion-loss, percent: 50 } }
monitors: all
