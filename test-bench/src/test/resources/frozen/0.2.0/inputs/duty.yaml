# The duty of Lee, Na, No, Seo, Lee and Kim's track motor car: ./railhil calc sizing THIS_FILE
# Two cautions. The paper prints 14.8 kW for hauling, where its own figures give 12.5 kW. And it divides
# the charge by its discharge factor, so the battery that it chooses holds less than the duty needs.
format: railhil-duty/1
name: Track motor car in an underground railway
vehicle: track-motor-car
drive:
  gear_ratios: [3.54, 4.08]
  mechanical_efficiency: 0.9
  margin_percent: 15
motor:
  max_rpm: 1500
  max_torque_nm: 980.7                # 100 kgf m
  ratings:
    - { power_kw: 60, time_min: 5 }
    - { power_kw: 40, time_min: 10 }
tasks:
  - name: 45 ‰ in a curve
    trailing: &trailer [{ type: track-trailer }]
    speed_kmh: 15
    gradient_permille: 45
    curve_radius_m: 200
    distance_m: 1000
  - { name: 35 ‰, trailing: *trailer, speed_kmh: 15, gradient_permille: 35, distance_m: 1157 }
  - { name: 34 ‰, trailing: *trailer, speed_kmh: 15, gradient_permille: 34, distance_m: 2046 }
battery:
  voltage_v: 312
  drive_efficiency: 0.85              # inferred from the paper's energies
  auxiliary_kwh: 4.2
  discharge_factor: 1.2
  depth_percent: 70
  capacity_ah: 203
  shifts:
    - { name: Alone, speed_kmh: 25, gradient_permille: 10, time_h: 2 }
    - { name: Hauling, trailing: *trailer, speed_kmh: 15, gradient_permille: 10, time_h: 3.33 }
