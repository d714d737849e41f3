format: railhil-scenario/1
name: The rail turns poor under a heavy train at a low speed
vehicle: korail-8200
seed: 47
step_ms: 2
check_period_ms: 22
load_t: 4.4
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 17.9687, direction: 1 }
duration_s: 54.4
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: over-temperature, motor: 1 } }
  - { at_s: 5.3, set: { driver.brake: 0.09 } }
  - { at_s: 11.1, fault: { type: pressure-sensor, axle: 1, mode: open } }
  - { at_s: 16.4, set: { driver.brake: 0 } }
  - { at_s: 16.4, set: { driver.throttle: 1 } }
  - { at_s: 38.8, set: { driver.throttle: 0 } }
  - { at_s: 38.8, set: { driver.brake: 1 } }
  - { at_s: 39.1, fault: { type: tcu-reset } }
  - { at_s: 43.7, clear: { type: pressure-sensor, axle: 1, mode: open } }
  - { at_s: 50.7, fault: { type: rail, condition: soap } }
  - { at_s: 50.7, fault: { type: adhesion-loss, percent: 50 } }
monitors: all
