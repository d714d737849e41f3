format: railhil-scenario/1
name: An axle without a drive that slides under power
vehicle: korail-8200
seed: 20270103
step_ms: 2
check_period_ms: 22
load_t: -8.8
track: { gradient_permille: 0 }
initial: { speed_kmh: -33, direction: -1 }
duration_s: 20.8
events:
  - { at_s: 0.5, set: { driver.emergency: 1 } }
  - { at_s: 5.7, set: { driver.emergency: 0 } }
  - { at_s: 5.7, set: { driver.brake: 0.38 } }
  - { at_s: 10.4, fault: { type: current-sensor, motor: 3, mode: open } }
  - { at_s: 11.7, set: { driver.brake: 0 } }
  - { at_s: 11.7, set: { driver.throttle: 0.78 } }
  - { at_s: 18.1, fault: { type: rail, condition: soap } }
  - { at_s: 18.1, fault: { type: adhesion-loss, percent: 50 } }
monitors: all
