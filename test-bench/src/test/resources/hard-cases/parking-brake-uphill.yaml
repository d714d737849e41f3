format: railhil-scenario/1
name: The parking brake and a hill are not taken for a slide
vehicle: track-motor-car
seed: 6309
step_ms: 2
check_period_ms: 22
load_t: -1.4
track: { gradient_permille: 20 }
initial: { speed_kmh: 43, direction: 1 }
duration_s: 8.6
events:
  - { at_s: 0.5, set: { driver.parking: 1 } }
  - { at_s: 5.9, set: { driver.emergency: 1 } }
monitors: all
