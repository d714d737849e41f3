format: railhil-scenario/1
name: A shaft sensor that reads low in a start
vehicle: korail-8200
seed: 27
step_ms: 2
check_period_ms: 22
load_t: 4.4
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: 1, brake: 0, throttle: 0 }
duration_s: 13.8
events:
  - { at_s: 0, fault: { type: shaft-sensor, motor: 3, mode: gain, percent: -30 } }
  - { at_s: 0, set: { driver.throttle: 1 } }
monitors: all
