schema_version: '2024.07'
trains: [{ id: T, formation: [E, W] }]
vehicles:
  - { id: E, vehicle_type: traction unit, length: 20, mass: 60, rotation_mass: 1, a_braking: -0.5, tractive_effort: [[0, 50000]] }
  - { id: W, vehicle_type: freight, length: 10, mass: 8, load_limit: 12, rotation_mass: 1, speed_limit: 72 }
