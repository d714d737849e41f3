format: railhil-scenario/1
name: A worn wheel under the electric brake on a poor rail
vehicle: generic-metro
seed: 27
step_ms: 2
check_period_ms: 22
load_t: 8.25
track: { gradient_permille: 0 }
initial: { speed_kmh: 54.8531, direction: 1 }
duration_s: 10.3
events:
  - { at_s: 0, fault: { type: wheel-diameter, axle: 15 } }
  - { at_s: 0, fault: { type: bus-outage } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 52.5976 } }
  - { at_s: 0, set: { driver.dynamic_brake: 0.99 } }
monitors: all
