format: railhil-scenario/1
name: The maglev coasts to use 10 % more time
vehicle: urban-maglev
track: route.yaml
driver: { mode: coast, time_s: 547 }
duration_s: 600
until: journey.arrived == 1
record_period_ms: 100
checks:
  - name: keeps the speed limits
    always: train.speed_kmh <= track.speed_limit_kmh
  - name: stops within 0.5 m of each mark
    during: journey.stops > 0
    always: abs(journey.stop_error_m) <= 0.5
  - name: arrives on time
    eventually: journey.arrived == 1 and abs(time_s - 547) <= 3
