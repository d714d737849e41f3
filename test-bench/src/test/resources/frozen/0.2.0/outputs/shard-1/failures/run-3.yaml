# Run 3 of a sweep: speed=30, gradient=-5
format: railhil-scenario/1
name: A campaign whose verdicts need no physics
vehicle: korail-8200
track: { gradient_permille: -5 }
initial: { speed_kmh: 30 }
duration_s: 0.02
checks:
  - { name: starts slowly, always: train.speed_kmh < 22 }
