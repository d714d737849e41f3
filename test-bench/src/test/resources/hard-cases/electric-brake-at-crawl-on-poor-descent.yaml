format: railhil-scenario/1
name: The electric brake at a crawl on a poor descent
vehicle: korail-8200
seed: 30
step_ms: 2
check_period_ms: 22
load_t: -8.8
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: -20 }
initial: { speed_kmh: 2.79024, direction: 1, brake: 0, throttle: 0.06 }
duration_s: 36.1
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, set: { driver.dynamic_brake: 0.91 } }
monitors: all
