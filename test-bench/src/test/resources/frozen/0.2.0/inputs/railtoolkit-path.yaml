schema_version: '2024.07'
paths:
  - id: P
    points_of_interest: [{ position: 200, label: signal, measure: rear }]
    characteristic_sections: [{ position: 0, speed: 50, resistance: 2 }, { position: 400, speed: 50 }]
