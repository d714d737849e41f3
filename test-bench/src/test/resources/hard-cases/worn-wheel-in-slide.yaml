format: railhil-scenario/1
name: One worn wheelset in a slide of the electric brake
vehicle: generic-diesel-electric
seed: 44
step_ms: 2
check_period_ms: 22
load_t: 9.5
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 65.7913, direction: 1, dynamic_brake: 0.73 }
duration_s: 11.2
events:
  - { at_s: 0, fault: { type: wheel-diameter, axle: 1 } }
  - { at_s: 0, fault: { type: isolated-bogie, bogie: 2 } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 23.4368 } }
monitors: all
