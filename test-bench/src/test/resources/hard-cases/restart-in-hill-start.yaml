format: railhil-scenario/1
name: The TCU restarts in a start on a gradient
vehicle: hemu-400x-service
seed: 43
step_ms: 2
check_period_ms: 22
load_t: 13
track: { gradient_permille: -23 }
initial: { speed_kmh: -110, direction: -1 }
duration_s: 73.6
events:
  - { at_s: 0.5, set: { driver.emergency: 1 } }
  - { at_s: 22, set: { driver.brake: 0 } }
  - { at_s: 22, set: { driver.emergency: 0 } }
  - { at_s: 22.4, fault: { type: wheel-diameter, axle: 21 } }
  - { at_s: 45.6, set: { driver.emergency: 1 } }
  - { at_s: 46.9, set: { driver.indirect_brake: 0 } }
  - { at_s: 46.9, set: { driver.emergency: 0 } }
  - { at_s: 57, set: { driver.throttle: 0.51 } }
  - { at_s: 63.4, set: { driver.throttle: 0.97 } }
  - { at_s: 68.5, fault: { type: tcu-reset } }
  - { at_s: 68.6, clear: { type: tcu-reset } }
monitors: all
