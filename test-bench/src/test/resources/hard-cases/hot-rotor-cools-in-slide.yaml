format: railhil-scenario/1
name: A hot rotor cools while the electric brake slides
vehicle: korail-8200
seed: 20270107
step_ms: 2
check_period_ms: 22
load_t: -8.8
track: { gradient_permille: 20 }
initial: { speed_kmh: 132.472, direction: 1, throttle: 0, dynamic_brake: 1 }
duration_s: 25.3
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: hot-rotor, motor: 3 } }
  - { at_s: 0, fault: { type: faded-pads } }
  - { at_s: 0, clear: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 14.1, clear: { type: hot-rotor, motor: 3 } }
monitors: all
