format: railhil-scenario/1
name: A campaign whose verdicts need no physics
parameters:
  speed: { min: 10, max: 30, default: 15 }
  gradient: { distribution: normal, mean: 0, sd: 2, min: -5, max: 5, default: 0 }
vehicle: korail-8200
track: { gradient_permille: $gradient }
initial: { speed_kmh: $speed }
duration_s: 0.02
checks:
  - name: starts slowly
    always: train.speed_kmh < 22
