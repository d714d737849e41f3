# Found by a search: speed=22.0851, gradient=-0.818991
format: railhil-scenario/1
name: A campaign whose verdicts need no physics
vehicle: korail-8200
track: { gradient_permille: -0.818991 }
initial: { speed_kmh: 22.0851 }
duration_s: 0.02
checks:
  - { name: starts slowly, always: train.speed_kmh < 22 }
