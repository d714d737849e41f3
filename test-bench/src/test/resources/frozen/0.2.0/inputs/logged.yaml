format: railhil-scenario/1
vehicle: korail-8200
trailing: [{ type: korail-wagon, count: 2, max_speed_kmh: 100 }]
track: { rail: { friction: 0.2, decay_s_per_m: 1 } }
levers: { table: levers.csv, from_s: 0, columns: { driver.brake: Lever } }
initial: { speed_kmh: 30 }
duration_s: 0.3
events: [{ at_s: 0, fault: { type: pipe-rupture, at_m: 30 } }]
checks: [{ name: braked, eventually: driver.brake == 0.5 }]
