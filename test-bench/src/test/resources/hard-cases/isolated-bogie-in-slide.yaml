format: railhil-scenario/1
name: An isolated bogie shows the speed in a slide
vehicle: korail-8200
seed: 41
step_ms: 2
check_period_ms: 22
load_t: 4.4
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: -19.2 }
initial: { speed_kmh: -99.572, direction: -1 }
duration_s: 22.3
events:
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 4.8, set: { driver.brake: 0.91 } }
  - { at_s: 9.6, fault: { type: isolated-bogie, bogie: 1 } }
monitors: all
