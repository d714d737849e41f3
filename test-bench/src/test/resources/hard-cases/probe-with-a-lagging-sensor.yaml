format: railhil-scenario/1
name: A slow wheel is probed while its sensor lags
vehicle: korail-8200
seed: 30546
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 4.4 }
initial: { speed_kmh: -17.44, direction: -1, brake: 0.38, throttle: 0 }
duration_s: 17.0
events:
  - { at_s: 0.0, fault: { type: rail, condition: soap } }
  - { at_s: 0.0, fault: { type: adhesion-loss, percent: 50 } }
monitors: all
