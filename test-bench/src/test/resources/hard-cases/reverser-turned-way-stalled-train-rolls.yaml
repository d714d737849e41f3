format: railhil-scenario/1
name: A reverser that is turned the way a stalled train rolls
vehicle: korail-8200
seed: 27
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: -6.6 }
initial: { speed_kmh: -15.5478, direction: 1, throttle: 0.87 }
duration_s: 11.2
events:
  - { at_s: 5.2, set: { driver.direction: -1 } }
monitors: all
