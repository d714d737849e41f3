# Found by a search: speed=22, gradient=0
format: railhil-scenario/1
name: A campaign whose verdicts need no physics
vehicle: korail-8200
track: { gradient_permille: 0 }
initial: { speed_kmh: 22 }
duration_s: 0.02
checks:
  - { name: starts slowly, always: train.speed_kmh < 22 }
