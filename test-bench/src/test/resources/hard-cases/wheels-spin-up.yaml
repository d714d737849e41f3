format: railhil-scenario/1
name: Locked wheels find a dry rail
vehicle: korail-8200
seed: 48
step_ms: 2
check_period_ms: 22
load_t: 4.4
trailing: [{ type: korail-coach, count: 14 }]
track: { gradient_permille: 0 }
initial: { speed_kmh: 74.611, direction: 1, throttle: 0.27, dynamic_brake: 0, brake: 0, parking: 1 }
duration_s: 24.7
events:
  - { at_s: 0, fault: { type: sander-failure } }
  - { at_s: 0, fault: { type: converter-loss, converter: 1 } }
  - { at_s: 0, fault: { type: rail, condition: soap } }
  - { at_s: 0, set: { driver.brake: 0.81 } }
  - { at_s: 17.7, clear: { type: rail, condition: soap } }
monitors: all
