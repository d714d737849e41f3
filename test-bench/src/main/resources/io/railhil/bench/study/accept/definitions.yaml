# Motion and levers.
kmh: abs(train.speed_kmh)
moving: kmh > 0.5
onward_kmh: train.speed_kmh * driver.direction
open: driver.throttle > 0
service: driver.brake > 0
emergency: driver.emergency > 0
handle: driver.indirect_brake > 0
braking: service or emergency or handle or driver.dynamic_brake > 0
cut: braking or driver.parking > 0 or driver.direction == 0
opposed: onward_kmh < -0.5
# Faults, by what they disturb.
calm_s: since(highest(fault.changes, 0.03) > lowest(fault.changes, 0.03))
silenced: fault.link_outage + fault.tcu_frozen + fault.bcu_frozen + fault.bcu_loss > 0
vented: emergency or silenced or train.safe_state > 0 or fault.pipe_rupture > 0
short_of_air: brake.reservoir_bar < 6.5 and since(fault.air_leak > 0) < 600
unfed: fault.pantograph_bounce + fault.flat_battery + fault.generator_loss > 0
derated: fault.line_sag + fault.over_voltage > 0
landed: fault.levitation_loss + driver.land > 0
restarted: fault.tcu_reset + fault.bcu_reset > 0
bus_lost: fault.bus_outage > 0
link_poor: fault.link_delay + fault.link_jitter + fault.link_loss + fault.link_duplication + fault.link_reordering + fault.bus_delay > 0
lost_drives: drive_count - drives.working
doubtful_drives: fault.shaft_sensor + fault.current_sensor + fault.hot_rotor
doubtful_axles: fault.speed_sensor + fault.wheel_diameter
misread: fault.pressure_sensor + fault.load_sensor > 0
axle_failed: fault.stuck_valve + fault.cylinder_leak + fault.isolated_bogie > 0
drives_failed: lost_drives + fault.shaft_sensor + fault.current_sensor + fault.electric_brake_loss + fault.hot_resistor + refusing > 0 or unfed or derated
electric_failed: drives_failed or fault.no_regeneration > 0
slippery: fault.rail + fault.own_rail + fault.adhesion_loss > 0
# Traction. It is owed only if the throttle was opened after whatever forbade it had ended.
open_s: lasted(open)
barred: bus_lost or landed or unfed or short_of_air or silenced or fault.pipe_rupture > 0
locked_out: open and since(emergency or fault.pipe_rupture > 0) < open_s
powering: open and not cut and not locked_out and not barred
stopped: kmh == 0 and (soft_share * lowest(driver.brake, brake_s) * brake.service_kn > 1.3 * abs(slope_kn) or lasted(kmh == 0 and (service or emergency)) > valve_s + 0.3)
standing: since(stopped) < since(open and not cut and not locked_out and kmh > 0)
held: standing and (cut or locked_out or not open)
pipe_full: since(vented) > recharge_s and since(handle or hauling > 0 and (service or held)) > 3
fresh: powering and since(cut or opposed) > open_s and since(barred) > open_s + 3.5
may_pull: fresh and pipe_full and since(braking) > brake_s and not restarted and kmh < 0.99 * top_kmh
throttle_low: lowest(may_pull * driver.throttle, traction_s)
throttle_high: highest(driver.throttle, traction_s)
owed_kn: min(throttle_low * traction.curve_kn, grip_kn)
allowed_kn: throttle_high * traction.curve_kn
traction_scale_kn: max(allowed_kn, 0.2 * traction.curve_kn)
traction_error: 100 * max(0, owed_kn - traction.force_kn, traction.force_kn - allowed_kn) / traction_scale_kn
dry_pull: owed_kn > 0 and since(slippery) > traction_s + 1
drives_sound: since(lost_drives + doubtful_drives + doubtful_axles > 0) > open_s + 3.5
supply_sound: since(derated) > traction_s
plain_pull: dry_pull and drives_sound and supply_sound and since(link_poor) > 1
pulling: traction.force_kn > max(0.1 * allowed_kn, 0.01 * effort_kn)
could_pull: open and since(pulling) < 60
trusted_drives: since(doubtful_drives > 0) > 1
at_rest: lasted(kmh == 0) > 0.5
runs_forward: (train.speed_kmh > 0 or at_rest) and driver.direction < 0
runs_backward: (train.speed_kmh < 0 or at_rest) and driver.direction > 0
launching: powering and since(standing) <= lasted(powering) + 0.1
# The vehicle's own brakes. Too little is judged as if its pads had not faded.
given_kn: brake.air_kn + brake.electric_kn
sound_kn: brake.cylinders_kn + brake.electric_kn
applied_s: lasted(service or driver.dynamic_brake > 0)
electric_upset: drives_failed or restarted or bus_lost or vented or slippery or misread or doubtful_drives + doubtful_axles > 0 or short_of_air
electric_sound: since(electric_upset or fault.no_regeneration > 0) > applied_s + 3.5
# A soft stop may lead or lag its plan by half a second, and may give up after 5 to 8 s.
soft_s: lasted(service and 0 < kmh < soft_kmh)
soft_low: min(1, soft_share + (1 - soft_share) * max(0, kmh - 1.8 * driver.brake * brake.service_kn / inertia_t) / max(soft_kmh, 1))
soft_over: soft_s > 5
soft_ended: soft_s > 8
soft_high: max(soft_over, highest(brake.soft_stop_share, 0.5))
lever_low: lowest(driver.brake, brake_s)
lever_high: highest(driver.brake, brake_s)
service_kn: max(soft_low, soft_ended) * brake.service_kn * (electric_sound * lever_low + (1 - electric_sound) * lowest(driver.brake, brake_s + 1))
dynamic_counts: electric_sound and kmh > hand_over_kmh and since(powering) > 1.5
possible_kn: lowest(brake.electric_possible_kn, resistor * electric_s + 0.001)
dynamic_kn: min(lowest(dynamic_counts * driver.dynamic_brake, electric_s) * possible_kn, grip_kn)
least_kn: max(service_kn, dynamic_kn)
most_electric_kn: highest(driver.dynamic_brake, electric_s) * brake.electric_curve_kn
most_kn: max(lever_high * brake.service_kn, most_electric_kn)
piped: since(vented or handle or short_of_air) < distributor_release_s
under_way: since(not moving or opposed and open) > brake_s + 2
bounded: under_way and not piped
brake_scale_kn: max(most_kn, 0.2 * brake.service_kn)
lacking: 100 * max(0, least_kn - sound_kn) / brake_scale_kn
# A BCU may make up for a failed cylinder until it has had time to see it mended.
excess_counts: bounded and since(axle_failed or misread) > applied_s + 3.5
# An overshoot counts by its mean, and so does a dip while the distributors hand the brake back.
brake_error: max((1 - piped) * lacking, piped * min(lacking, mean(lacking, 0.5)), mean(100 * excess_counts * max(0, given_kn - max(soft_high * lever_high * brake.service_kn, most_electric_kn)) / brake_scale_kn, 0.3))
short: sound_kn < 0.9 * service_kn
dry: since(slippery) > brake_s + 3
brakes_sound: dry and since(misread or axle_failed or silenced or doubtful_axles + fault.hot_rotor > 0) > applied_s + 0.4
settled: calm_s > valve_s + max(FILL, BUS_BRAKE, RESET) + 0.3
# Each gap of a bouncing pantograph is a new loss, which FILL judges.
plain_brake: moving and brakes_sound and settled and fault.pantograph_bounce == 0 and not link_poor and not short_of_air
steady_service: lever_low > 0 and lever_low == lever_high and most_kn == lever_high * brake.service_kn
near_rest: kmh <= hand_over_kmh
# Air cannot make room for a rising electric brake faster than its valves empty.
electric_owed_kn: min(service_kn, lowest(possible_kn, valve_s), grip_kn)
burning: converter.chopping > 0 and brake.electric_kn > 0.02 * brake.service_kn
may_blend: steady_service and electric_owed_kn > 0 and not near_rest and bounded and since(powering) > brake_s + 1.5
blending: may_blend and electric_sound
on_resistor: may_blend and since(electric_upset) > applied_s + 3.5 and (unreceptive > 0 or lasted(fault.no_regeneration > 0) > applied_s)
emergency_s: lasted(emergency)
emergency_kmh: kmh - change(kmh, emergency)
emergency_m: abs(change(train.position_m, emergency))
track_kj: change(brake.track_kj, emergency)
downhill_kn: -slope_kn * min(1, max(-1, 100 * change(train.position_m, emergency)))
emergency_mps2: brake.emergency_kn * (1 - pad_loss_per_kmh * emergency_kmh * 2 / 3) / (1 - pad_loss_per_kmh * kmh) / inertia_t
plain_emergency: emergency and since(silenced or short_of_air or axle_failed or doubtful_axles > 0) > emergency_s
measured_stop: plain_emergency and emergency_kmh > 15 and hauling == 0 and calm_s > emergency_s and since(pulling) > emergency_s
# A slippery rail. Each ratio is of the means over a time in which the levers were steady.
air_brake_kn: max(service_kn, lowest(brake.distributors_kn, valve_s + 0.5), lowest(driver.emergency, valve_s + 0.7) * brake.emergency_kn)
asked_kn: max(owed_kn, air_brake_kn, min(lowest(driver.dynamic_brake, electric_s + 1.5) * possible_kn, grip_kn))
by_air: air_brake_kn > 0
peak_kn: by_air * rail.peak_kn + (1 - by_air) * rail.driven_peak_kn
rail_kn: by_air * adhesion.force_kn + (1 - by_air) * adhesion.driven_force_kn
slippery_s: lasted(slippery and asked_kn > 0 and kmh > 5 and (by_air or open or not near_rest) and calm_s > 0.2 and doubtful_axles == 0 and not electric_failed)
rail_use: 100 * max(mean(rail_kn, 7) / max(mean(peak_kn, 7), 0.01), mean(traction.force_kn + sound_kn, 7) / max(mean(asked_kn, 7), 0.01))
brief_rail_use: 100 * max(mean(rail_kn, 2.5) / max(mean(peak_kn, 2.5), 0.01), mean(traction.force_kn + sound_kn, 2.5) / max(mean(asked_kn, 2.5), 0.01))
marginal: since(0.7 * peak_kn < asked_kn < 1.3 * peak_kn) < 7
spent_l: brake.air_used_l - brake.air_refilled_l
sanding: adhesion.sand > 0.5
sand_called_for: slippery and (throttle_high > 0 or braking and moving) or vented and moving or max(allowed_kn, most_kn) > grip_kn or doubtful_axles + doubtful_drives > 0
sand_needless: since(sand_called_for) > 10
starved: slippery and fault.sander_failure == 0 and kmh > 5 and (emergency or owed_kn > 0) and asked_kn > 1.5 * peak_kn
# What reports give as asked for.
throttle_kn: driver.throttle * traction.curve_kn
lever_kn: max(brake.soft_stop_share * driver.brake * brake.service_kn, driver.dynamic_brake * brake.electric_derated_kn)
holding_kn: max(driver.brake, holding_share) * brake.service_kn
no_kn: 0
