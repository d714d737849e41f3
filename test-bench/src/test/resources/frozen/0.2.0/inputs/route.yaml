# SYNTHETIC. Only the length, the number of stations and the dwell are published, by Kim, Han, Chung
# and Kwon (Hyundai Rotem). Their alignment is not, so gradients, curves, limits and the stations'
# places are invented. This is no real line.
format: railhil-route/1
name: Synthetic urban maglev line
length_m: 5737

gradients:
  - { from_m: 150, to_m: 450, permille: 35 }
  - { from_m: 1300, to_m: 1700, permille: -15 }
  - { from_m: 2500, to_m: 2800, permille: 45 }
  - { from_m: 3700, to_m: 4100, permille: -30 }
  - { from_m: 5000, to_m: 5300, permille: -10 }

curves:
  - { from_m: 600, to_m: 720, radius_m: 100 }
  - { from_m: 2900, to_m: 3050, radius_m: 150 }
  - { from_m: 4650, to_m: 4760, radius_m: 75 }

speed_limits:
  - { from_m: 0, kmh: 80 }
  - { from_m: 600, kmh: 40 }
  - { from_m: 720, kmh: 80 }
  - { from_m: 2900, kmh: 50 }
  - { from_m: 3050, kmh: 80 }
  - { from_m: 4650, kmh: 35 }
  - { from_m: 4760, kmh: 80 }

stations:
  - { name: A, at_m: 0, dwell_s: 20 }
  - { name: B, at_m: 950, dwell_s: 20 }
  - { name: C, at_m: 2150, dwell_s: 20 }
  - { name: D, at_m: 3350, dwell_s: 20 }
  - { name: E, at_m: 4500, dwell_s: 20 }
  - { name: F, at_m: 5737, dwell_s: 20 }
