format: railhil-scenario/1
name: The throttle is moved in a light start
vehicle: track-motor-car
seed: 41
step_ms: 2
check_period_ms: 22
load_t: 0.7
track: { gradient_permille: 0 }
initial: { speed_kmh: 0, direction: -1, throttle: 0, brake: 0.2 }
duration_s: 28.4
events:
  - { at_s: 15, set: { driver.brake: 0 } }
  - { at_s: 18.7, set: { driver.throttle: 0.34 } }
  - { at_s: 22.9, set: { driver.throttle: 0.39 } }
monitors: all
