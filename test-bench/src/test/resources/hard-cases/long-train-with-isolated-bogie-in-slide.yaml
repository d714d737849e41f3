format: railhil-scenario/1
name: A long train with an isolated bogie in a slide
vehicle: hemu-400x
seed: 30
step_ms: 2
check_period_ms: 22
load_t: -5.6033
track: { gradient_permille: -24 }
initial: { speed_kmh: -235.729, direction: -1, brake: 1 }
duration_s: 24.5
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 7.69231 } }
  - { at_s: 0, fault: { type: isolated-bogie, bogie: 11 } }
  - { at_s: 0, fault: { type: electric-brake-loss } }
  - { at_s: 0, clear: { type: rail, condition: soap } }
  - { at_s: 0, clear: { type: adhesion-loss, percent: 7.69231 } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, fault: { type: adhesion-loss, percent: 7.69231 } }
monitors: all
