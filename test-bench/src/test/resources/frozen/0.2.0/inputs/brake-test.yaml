# The test in Yun and Jeon, "A Study for determining the braked weight of Iran DMU using UIC 544-1".
format: railhil-brake-test/1
name: Diesel unit on its indirect brake, from 120 km/h
assess_as: train
nominal_speed_kmh: 120
rotating_mass_factor: 1.04

# From the train as tested to the train in service.
test_force_kn: 44.2
mean_resistance_kn: 9
build_up_time_s: 2.7
rigging_efficiency:
  test: 0.97
  service: 0.95
wheel_diameter_mm:
  test: 920
  half_worn: 890
pad_friction:
  nominal: 0.35
  measured: 0.38

vehicles:
  - { name: A-car, mass_t: 59.86 }
  - { name: B-car, mass_t: 47.29 }
