format: railhil-scenario/1
name: A link that comes back while hauled cars brake
vehicle: generic-diesel-electric
seed: 28
step_ms: 2
check_period_ms: 22
load_t: -19
trailing: [{ type: korail-coach, count: 16 }]
track: { gradient_permille: 5.8 }
initial: { speed_kmh: 31, direction: 1 }
duration_s: 8.1
events:
  - { at_s: 0.5, fault: { type: link-outage, link: bcu } }
  - { at_s: 6, clear: { type: link-outage, link: bcu } }
  - { at_s: 6.5, set: { driver.indirect_brake: 1 } }
monitors: all
