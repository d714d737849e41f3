format: railhil-scenario/1
name: A stuck sensor is mended just before a slide
vehicle: track-motor-car
seed: 44
step_ms: 2
check_period_ms: 22
load_t: 0.7
trailing: [{ type: track-trailer, count: 1 }]
track: { gradient_permille: -4.8 }
initial: { speed_kmh: 0, direction: 1, brake: 0.65, emergency: 0, throttle: 1 }
duration_s: 23.3
events:
  - { at_s: 0, fault: { type: over-voltage, percent: 12.8788 } }
  - { at_s: 0, set: { driver.brake: 0 } }
  - { at_s: 5.8, fault: { type: speed-sensor, axle: 2, mode: stuck } }
  - { at_s: 10.5, fault: { type: rail, condition: soap } }
  - { at_s: 10.5, fault: { type: adhesion-loss, percent: 53.3097 } }
  - { at_s: 15.1, set: { driver.indirect_brake: 0.36 } }
  - { at_s: 16.3, clear: { type: speed-sensor, axle: 2, mode: stuck } }
monitors: all
