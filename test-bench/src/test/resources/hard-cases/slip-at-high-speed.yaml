format: railhil-scenario/1
name: Full power on a very poor rail at a high speed
vehicle: hemu-400x
seed: 20270107
step_ms: 2
check_period_ms: 22
load_t: -5.6033
track: { gradient_permille: 0 }
initial: { speed_kmh: -332.56, direction: -1, throttle: 1 }
duration_s: 14.4
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 64.8029 } }
monitors: all
