format: railhil-scenario/1
name: A short emergency brake during a blended one
vehicle: generic-metro
seed: 41
step_ms: 2
check_period_ms: 22
load_t: -3.3
track: { gradient_permille: -27.2 }
initial: { speed_kmh: 57.1672, direction: 1, brake: 1 }
duration_s: 12.1
events:
  - { at_s: 9.9, set: { driver.emergency: 1 } }
  - { at_s: 10.5, set: { driver.emergency: 0 } }
  - { at_s: 10.5, set: { driver.brake: 0.98 } }
monitors: all
