format: railhil-scenario/1
name: A drive comes back under the brake while frames are late
vehicle: urban-maglev
seed: 20270106
step_ms: 2
check_period_ms: 22
load_t: 0
track: { gradient_permille: -35 }
initial: { speed_kmh: -52.7889, direction: -1, throttle: 1 }
duration_s: 11.5
events:
  - { at_s: 0, fault: { type: over-temperature, motor: 9 } }
  - { at_s: 0, fault: { type: link-delay, ms: 4 } }
  - { at_s: 0, set: { driver.throttle: 0 } }
  - { at_s: 0, set: { driver.brake: 0.46 } }
  - { at_s: 10.3, clear: { type: over-temperature, motor: 9 } }
monitors: all
