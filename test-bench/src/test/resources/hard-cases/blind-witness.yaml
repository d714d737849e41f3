format: railhil-scenario/1
name: The last axle's pressure is unknown under the back-up handle
vehicle: korail-8200
seed: 20270104
step_ms: 2
check_period_ms: 22
load_t: 4.4
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: -99.0161, direction: -1, dynamic_brake: 0, parking: 1 }
duration_s: 54.6
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: bus-outage } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 50 } }
  - { at_s: 0, fault: { type: pressure-sensor, axle: 4, mode: open } }
  - { at_s: 0, set: { driver.throttle: 0.89 } }
  - { at_s: 22.1, set: { driver.throttle: 0 } }
  - { at_s: 22.1, set: { driver.parking: 0 } }
  - { at_s: 22.1, set: { driver.indirect_brake: 0.39 } }
  - { at_s: 27.1, set: { driver.indirect_brake: 0 } }
  - { at_s: 27.1, set: { driver.throttle: 0.17 } }
  - { at_s: 43.3, clear: { type: rail, condition: soap } }
  - { at_s: 43.3, clear: { type: adhesion-loss, percent: 50 } }
  - { at_s: 48, set: { driver.indirect_brake: 1 } }
monitors: all
