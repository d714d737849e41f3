format: railhil-scenario/1
name: A drive that overheats just after the electric brake is refused
vehicle: generic-metro
seed: 20270102
step_ms: 2
check_period_ms: 22
load_t: -3.3
track: { gradient_permille: 0 }
initial: { speed_kmh: 70.5729, direction: 1, brake: 0.62 }
duration_s: 10.5
events:
  - { at_s: 0, set: { driver.brake: 1 } }
  - { at_s: 8.8, fault: { type: electric-brake-loss } }
  - { at_s: 9, fault: { type: over-temperature, motor: 1 } }
monitors: all
