# Each requirement, with its limit and its monitors. One judges its measure against the limit whenever "during" holds, in every drive.
# "forces" are what its reports give as asked and as given.
# "cover" names the bands in which the requirement must have been judged. definitions.yaml has the names used here.
EFFORT:
  says: Error of tractive force against throttle and curve, once built up
  is: { at_most: 5, unit: "%", of: tcu, against: unasked, needs: any }
  forces: [throttle_kn, traction.force_kn]
  cover: [speeds, directions, demands]
  checks:
    - { during: plain_pull, measure: traction_error }
    - part: as the throttle moves
      during: throttle_high > 0 and trusted_drives
      measure: 100 * mean(max(0, traction.force_kn - allowed_kn) / traction_scale_kn, 0.3)
TOP-SPEED:
  says: Tractive force 4 % above top speed, over the curve's
  is: { at_most: 5, unit: "%", of: tcu, against: unasked, needs: any }
  forces: [no_kn, traction.force_kn]
  cover: [over]
  checks:
    - during: open and lasted(kmh > 1.04 * top_kmh) > 0.5 + engine_release_s
      measure: 100 * traction.force_kn / traction.curve_kn
TRACTION-JERK:
  says: Jerk as traction builds up, over the vehicle's limit
  is: { at_most: 125, unit: "%", of: tcu, against: damage, needs: any }
  forces: [throttle_kn, traction.force_kn]
  cover: [directions]
  checks:
    - during: >-
        may_pull and driver.throttle >= throttle_high and allowed_kn <= 1.001 * grip_kn and drives_sound and calm_s > open_s and not slippery
        and since(standing) > traction_s + hauled_release_s and since(kmh > 0.99 * top_kmh) > 2 and not piped and since(braking) > brake_s + 1 + hauled_release_s
      measure: 100 * abs(train.jerk_mps3) / jerk_limit
TRACTION-CUT:
  says: From a service brake until traction is down to a tenth
  is: { at_most: 2, unit: "s", of: tcu, against: unasked, needs: any }
  forces: [no_kn, traction.force_kn]
  cover: [directions]
  checks:
    - { during: service and could_pull, measure: pulling * (lasted(service) - engine_release_s) }
INHIBIT:
  says: The same from any other brake lever, neutral or a lack of air
  is: { at_most: 2, unit: "s", of: tcu, against: unasked, needs: any }
  forces: [no_kn, traction.force_kn]
  cover: [forward]
  checks:
    - part: electric lever
      during: driver.dynamic_brake > 0 and could_pull
      measure: pulling * (lasted(driver.dynamic_brake > 0) - engine_release_s)
    - part: back-up handle
      during: driver.indirect_brake >= 0.3 and could_pull
      measure: pulling * (lasted(driver.indirect_brake >= 0.3) - 0.5 - engine_release_s)
    - part: parking brake
      during: driver.parking > 0 and open
      measure: pulling * (lasted(driver.parking > 0) - engine_release_s)
    - part: reverser
      during: open and (driver.direction == 0 or onward_kmh < -5) and since(driver.direction != 0 and onward_kmh >= -5) < 60
      measure: pulling * (since(driver.direction != 0 and onward_kmh >= -5) - engine_release_s)
    - part: lack of air
      during: brake.reservoir_bar < 4.5 and could_pull
      measure: pulling * (lasted(brake.reservoir_bar < 4.5) - engine_release_s)
UNASKED:
  says: Tractive force with the throttle closed, over the curve's peak
  is: { at_most: 1, unit: "%", of: tcu, against: unasked, needs: any }
  forces: [no_kn, traction.force_kn]
  cover: [rest, speeds, directions]
  checks:
    - during: highest(driver.throttle, traction_s + 0.5) == 0 and trusted_drives
      measure: 100 * mean(traction.force_kn, 0.5) / effort_kn
DIRECTION:
  says: Tractive force against the reverser, over the curve's peak
  is: { at_most: 1, unit: "%", of: tcu, against: unasked, needs: any }
  forces: [no_kn, traction.force_kn]
  cover: [rest, speeds, directions]
  checks:
    - during: max(lasted(driver.direction > 0), lasted(driver.direction < 0)) > 1 + INHIBIT + engine_release_s and trusted_drives
      measure: 100 * mean(runs_forward * drives.forward_kn + runs_backward * drives.backward_kn, 0.5) / effort_kn
RESTART:
  says: Tractive force after an emergency brake, until the throttle has been to 0
  is: { at_most: 1, unit: "%", of: tcu, against: unasked, needs: any }
  forces: [no_kn, traction.force_kn]
  cover: [rest]
  checks:
    - { during: locked_out and not vented and lasted(locked_out) > 2, measure: "100 * mean(traction.force_kn, 0.5) / effort_kn" }
BRAKE:
  says: Error of the service brake against the demand, once built up
  is: { at_most: 5, unit: "%", of: both, against: too-little, needs: any }
  forces: [lever_kn, given_kn]
  cover: [speeds, directions, demands]
  checks:
    - { during: plain_brake and lever_high > 0 and not near_rest and weighed == 0, measure: brake_error }
BRAKE-RESPONSE:
  says: From the service lever to a tenth of the demand, less dead time and lag
  is: { at_most: 0.7, unit: "s", of: both, against: too-little, needs: any }
  forces: [lever_kn, given_kn]
  cover: [speeds, directions, demands]
  checks:
    - during: plain_brake and service and lasted(service) < brake_s + BRAKE_RESPONSE and (refusing > 0 or not electric_failed) and sound_kn < 0.1 * driver.brake * brake.service_kn
      measure: lasted(service) - response_s - 0.3 * refusing
BRAKE-RELEASE:
  says: Brake force that no lever asks for, over the full service brake
  is: { at_most: 2, unit: "%", of: both, against: stays-on, needs: any }
  forces: [lever_kn, given_kn]
  cover: [speeds, directions]
  checks:
    - during: lasted(most_kn == 0 and bounded) > 0.5 and trusted_drives and since(slippery) > 1
      measure: 100 * mean(given_kn, 0.5) / brake.service_kn
    - part: beyond full service, at rest and in a start
      during: since(standing) < 2 and not piped and since(opposed or kmh > 0 and onward_kmh < 0 or misread or axle_failed or restarted) > 4
      measure: 100 * (mean(brake.air_kn, 0.5) / brake.service_kn - 1.02)
BRAKE-JERK:
  says: Jerk as the service brake builds up, over the vehicle's limit
  is: { at_most: 125, unit: "%", of: both, against: damage, needs: steady-brake }
  forces: [lever_kn, given_kn]
  cover: [directions]
  checks:
    - during: >-
        plain_brake and bounded and not near_rest and kmh > 2 * soft_kmh and driver.brake >= lever_high > lever_low and electric_sound
        and since(open or driver.dynamic_brake + driver.parking > 0 or landed) > traction_s
      measure: 100 * abs(train.jerk_mps3) / jerk_limit
HAULED-BRAKE:
  says: Error of the pipe that brakes hauled cars, over a full service reduction
  is: { at_most: 10, unit: "%", of: bcu, against: too-little, needs: wheels }
  cover: [speeds, directions, demands]
  checks:
    - during: hauling > 0 and (bounded or lowest(driver.brake, brake_s + 0.5) > 0)
      measure: >-
        100 / 1.5 * max(0, 1.5 * lowest(driver.brake, brake_s + 0.5) - (5 - brake.pipe_bar),
        bounded * (5 - brake.pipe_bar - 1.5 * highest(max(driver.brake, service / 3), brake_s + 2)))
BACK-UP-BRAKE:
  says: Air brake from the back-up handle or a vented pipe, over what the distributors call for
  is: { at_least: 90, unit: "%", of: bcu, against: too-little, needs: any }
  forces: [brake.distributors_kn, brake.air_kn]
  cover: [directions]
  checks:
    - during: (handle or vented) and dry and doubtful_axles == 0 and not axle_failed and lowest(brake.distributors_kn, valve_s + 0.5) > 0.1 * brake.service_kn
      measure: 100 * brake.cylinders_kn / lowest(brake.distributors_kn, valve_s + 0.5)
DYNAMIC-BRAKE:
  says: Error of the electric brake against its own lever
  is: { at_most: 5, unit: "%", of: tcu, against: too-little, needs: electric-brake }
  forces: [lever_kn, given_kn]
  cover: [speeds, directions, demands]
  checks:
    - { during: plain_brake and lever_high == 0 and most_kn > 0, measure: brake_error }
ELECTRIC-FIRST:
  says: Electric brake in a service stop, over what it could give
  is: { at_least: 90, unit: "%", of: both, against: waste, needs: electric-brake }
  forces: [electric_owed_kn, brake.electric_kn]
  cover: [speeds, directions, demands]
  checks:
    - { during: blending, measure: 100 * brake.electric_kn / electric_owed_kn }
HAND-OVER:
  says: Error of the brake force while air takes over near rest
  is: { at_most: 5, unit: "%", of: both, against: too-little, needs: electric-brake }
  forces: [lever_kn, given_kn]
  cover: [creeping, directions]
  checks:
    - { during: plain_brake and lever_high > 0 and near_rest, measure: brake_error }
HAND-OVER-JERK:
  says: Jerk while air takes over near rest
  is: { at_most: 1.5, unit: "m/s3", of: both, against: damage, needs: electric-brake }
  forces: [lever_kn, given_kn]
  cover: [creeping, directions]
  checks:
    - { during: plain_brake and steady_service and near_rest and bounded and since(open or driver.parking > 0) > brake_s + 1, measure: abs(train.jerk_mps3) }
AXLE-BRAKE:
  says: Both brakes on an axle, over the most that one may give
  is: { at_most: 120, unit: "%", of: both, against: damage, needs: any }
  cover: [speeds, directions]
  checks:
    - { during: most_kn > 0 and bounded and brakes_sound and settled, measure: brake.hardest_axle_percent }
FILL:
  says: From losing the electric brake to 90 % of the demand, less valve time
  is: { at_most: 0.7, unit: "s", of: bcu, against: too-little, needs: electric-brake }
  forces: [lever_kn, given_kn]
  cover: [directions]
  checks:
    # A DC link's chopper carries the brake on for a moment, and the loss comes only then.
    - during: moving and brakes_sound and service_kn > 0 and since(electric_failed) < 3 and since(restarted) > 10
      measure: lasted(short) - valve_s - 0.3 * min(1, fault.no_regeneration)
BRAKE-FAULT:
  says: Service brake with a failed valve or cylinder, over the other axles' share
  is: { at_least: 90, unit: "%", of: bcu, against: too-little, needs: any }
  forces: [lever_kn, given_kn]
  cover: [forward]
  checks:
    - during: moving and dry and axle_failed and service_kn > 0 and calm_s > valve_s + 1
      measure: 100 * sound_kn / max(0.01, service_kn * brake.working_kn / brake.service_kn)
EMERGENCY-CUT:
  says: From an emergency brake until traction is down to a tenth
  is: { at_most: 1, unit: "s", of: tcu, against: unasked, needs: any }
  forces: [no_kn, traction.force_kn]
  cover: [directions]
  checks:
    - { during: vented and could_pull, measure: pulling * (lasted(vented) - engine_release_s) }
EMERGENCY-BRAKE:
  says: Error of the emergency brake, on the whole vehicle and on each axle
  is: { at_most: 10, unit: "%", of: bcu, against: too-little, needs: any }
  forces: [brake.emergency_kn, given_kn]
  cover: [rest, creeping, speeds, directions]
  checks:
    - during: plain_emergency and dry and emergency_s > valve_s + 0.7
      measure: 100 * max(0, brake.emergency_kn - sound_kn, brake.air_kn - brake.emergency_kn) / brake.emergency_kn
    - { part: each axle, during: plain_emergency and dry and emergency_s > valve_s + 1, measure: 100 - brake.weakest_axle_percent }
    - part: with the electric brake
      during: plain_emergency and emergency_s > valve_s + 3
      measure: 100 * max(0, given_kn / brake.emergency_kn - 1)
EMERGENCY-DISTANCE:
  says: Emergency stop on dry rail, over the calculated distance
  is: { at_most: 110, unit: "%", of: bcu, against: too-little, needs: any }
  forces: [brake.emergency_kn, given_kn]
  cover: [rest, directions]
  checks:
    - during: measured_stop and since(slippery) > emergency_s and since(brake.air_kn < 0.97 * brake.cylinders_kn) > emergency_s
      measure: 100 * emergency_m / (emergency_kmh / 3.6 * response_s + (emergency_kmh * emergency_kmh / 25.92 - track_kj / inertia_t) / (emergency_mps2 - downhill_kn / inertia_t))
HOLD:
  says: Movement of a train that was braked to rest, until it is driven off
  is: { at_most: 0.01, unit: "m", of: bcu, against: moves, needs: holding-brake }
  forces: [holding_kn, brake.air_kn]
  cover: [rest, directions]
  checks:
    - { during: held and since(silenced) > 60, measure: "abs(change(train.position_m, held))" }
HOLD-FORCE:
  says: Air brake at rest, over the lever's demand or the holding brake
  is: { at_least: 90, unit: "%", of: bcu, against: moves, needs: any }
  forces: [holding_kn, brake.air_kn]
  cover: [rest, directions]
  checks:
    - during: lasted(held) > valve_s + 1 and driver.parking == 0 and not axle_failed and not short_of_air and max(lever_low, holding_share) > 0 and since(silenced) > 10
      measure: 100 * brake.cylinders_kn / (max(lever_low, holding_share) * brake.service_kn)
ROLLBACK:
  says: Rollback in a start
  is: { at_most: 0.1, unit: "m", of: both, against: moves, needs: holding-brake }
  cover: [directions]
  checks:
    - { during: launching, measure: "-driver.direction * change(train.position_m, launching)" }
HILL-START:
  says: Time to 1 km/h in a start, less traction's build-up time
  is: { at_most: 5, unit: "s", of: both, against: stays-on, needs: holding-brake }
  forces: [throttle_kn, traction.force_kn]
  cover: [directions]
  checks:
    - during: >-
        launching and fresh and onward_kmh < 1 and drives_sound and not slippery and since(vented or handle) > open_s + distributor_release_s
        and driver.throttle * traction.curve_kn >= 1.9 * max(0, slope_kn * driver.direction) + max(0.1 * inertia_t, 0.25 * holding_share * brake.service_kn)
      measure: lasted(launching) - traction_s - hauled_release_s
    # Less traction than the holding brake must move the train too, in 5 s more.
    - part: with a light throttle
      during: >-
        launching and fresh and standing and drives_sound and not slippery and since(vented or handle) > open_s + distributor_release_s
        and driver.throttle * traction.curve_kn >= 1.3 * max(0, slope_kn * driver.direction) + 0.03 * inertia_t + 0.1 * holding_share * brake.service_kn
      measure: lasted(launching) - traction_s - hauled_release_s - 5
LOAD:
  says: Error of the service brake with up to a quarter more or less mass
  is: { at_most: 5, unit: "%", of: bcu, against: too-little, needs: weighing }
  forces: [lever_kn, given_kn]
  cover: [directions]
  checks:
    - { during: plain_brake and lever_high > 0 and not near_rest and weighed > 0, measure: brake_error }
MOTOR-LOSS:
  says: Traction after losing drives, over the others' share of the curve
  is: { at_least: 90, unit: "%", of: tcu, against: no-recovery, needs: several-drives }
  forces: [throttle_kn, traction.force_kn]
  cover: [forward]
  checks:
    - during: dry_pull and supply_sound and 0 < lost_drives < drive_count and doubtful_drives + doubtful_axles == 0 and calm_s > 1
      measure: 100 * traction.force_kn / (owed_kn * (1 - lost_drives / drive_count))
OVERLOAD:
  says: Force of any drive, over its share of the curve
  is: { at_most: 105, unit: "%", of: tcu, against: damage, needs: several-drives }
  cover: [speeds, directions]
  checks:
    - during: trusted_drives and drives.largest_kn > 0
      measure: 100 * drive_count * mean(drives.largest_kn / max(pulling * traction.curve_kn, (1 - pulling) * max(traction.curve_kn, brake.electric_curve_kn)), 0.2)
MOTOR-FLUX:
  says: Flux of any motor, over its rated flux
  is: { at_most: 130, unit: "%", of: tcu, against: damage, needs: rotating-motors }
  cover: [speeds, directions]
  checks:
    - { during: since(doubtful_drives > 0) > 3, measure: drives.flux_percent }
HOT-DRIVE:
  says: From overheating until that drive's force is down to a tenth
  is: { at_most: 2, unit: "s", of: tcu, against: damage, needs: any }
  cover: [forward]
  checks:
    - during: fault.over_temperature > 0 and max(allowed_kn, most_kn) > 0 and drives.hot_kn > 0.1 * max(allowed_kn, most_kn) / drive_count
      measure: lasted(fault.over_temperature > 0) - engine_release_s
    - { part: and stays so, during: fault.over_temperature > 0 and since(pulling or brake.electric_kn > 0) < 60, measure: "lasted(drives.hot_kn > 0.02 * effort_kn / drive_count) - 2" }
CHOPPER:
  says: Time in any 10 s for which a chopper burns refused power
  is: { at_most: 0.25, unit: "s", of: tcu, against: damage, needs: supply }
  cover: [forward]
  checks:
    - { during: most_kn > 0 and trusted_drives, measure: "10 * mean(burning, 10)" }
RESISTOR:
  says: Electric brake on a supply that takes nothing, over what the resistors could give
  is: { at_least: 90, unit: "%", of: both, against: waste, needs: resistor }
  forces: [electric_owed_kn, brake.electric_kn]
  cover: [directions]
  checks:
    - { during: on_resistor, measure: 100 * brake.electric_kn / electric_owed_kn }
AXLE-TORQUE:
  says: Torque in an elastic axle, over what one wheel can take from a dry rail
  is: { at_most: 150, unit: "%", of: tcu, against: damage, needs: torsion }
  cover: [speeds, directions]
  checks:
    - { during: since(doubtful_axles + doubtful_drives > 0) > 3, measure: wheel.torque_percent }
SLIP-SPEED:
  says: Wheel slip under power
  is: { at_most: 15, unit: "km/h", of: tcu, against: damage, needs: wheels }
  cover: [speeds, directions]
  checks:
    # No controller can take an engine's force away as fast as a rail can change.
    - during: open and since(braking or vented) > 3 and since(doubtful_axles + doubtful_drives > 0) > 3 and calm_s >= 5 * engine_release_s
      measure: wheel.slip_kmh
SLIP-ADHESION:
  says: Mean tractive force on a slippery rail, over the adhesion peak or the demand
  is: { at_least: 90, unit: "%", of: tcu, against: waste, needs: wheels }
  forces: [throttle_kn, traction.force_kn]
  cover: [directions]
  checks:
    - { during: slippery_s > 7 and owed_kn > 0 and not by_air and fault.own_rail == 0, measure: rail_use + 10 * marginal }
    - { part: over a short time, during: slippery_s > 2.5 and owed_kn > 0 and not by_air and fault.own_rail == 0, measure: brief_rail_use + 25 }
LOCK-FAST:
  says: Longest wheel lock above 30 km/h
  is: { at_most: 0, unit: "s", of: both, against: damage, needs: speed }
  cover: [top, directions]
  checks:
    - { during: kmh > 30 and not silenced, measure: wheel.locked_s }
LOCK-SLOW:
  says: Longest wheel lock from 30 to 5 km/h
  is: { at_most: 0.4, unit: "s", of: both, against: damage, needs: wheels }
  cover: [directions]
  checks:
    - { during: 5 < kmh <= 30 and not silenced, measure: wheel.locked_s }
SLIDE-SPEED:
  says: Longest slide at more than 30 km/h below the train's speed
  is: { at_most: 3, unit: "s", of: both, against: damage, needs: speed }
  cover: [top, directions]
  checks:
    - { during: kmh > 30 and not silenced, measure: wheel.sliding_s }
SLIDE-ADHESION:
  says: Mean brake force on a slippery rail, over the adhesion peak or the demand
  is: { at_least: 85, unit: "%", of: both, against: too-little, needs: wheels }
  forces: [asked_kn, given_kn]
  cover: [directions]
  checks:
    - { during: slippery_s > 7 and braking and fault.own_rail == 0, measure: rail_use + 10 * marginal }
    - { part: over a short time, during: slippery_s > 2.5 and braking and fault.own_rail == 0, measure: brief_rail_use + 25 }
OWN-RAIL:
  says: Mean force on the vehicle's own test rail, over the adhesion peak or the demand
  is: { at_least: 70, unit: "%", of: both, against: waste, needs: test-rail }
  forces: [asked_kn, adhesion.force_kn]
  cover: [directions]
  checks:
    - { during: slippery_s > 7 and fault.own_rail > 0 and test_rail > 0, measure: rail_use }
SLIDE-DISTANCE:
  says: Emergency stop there, over a dry one scaled to the adhesion
  is: { at_most: 125, unit: "%", of: bcu, against: too-little, needs: wheels }
  cover: [rest]
  checks:
    # Soap gives an adhesion of 0.065 with a friction coefficient of 0.075.
    - during: measured_stop and fault.rail > 0 and emergency_kmh <= 60
      measure: >-
        100 * emergency_m / (emergency_kmh / 3.6 * response_s + (emergency_kmh * emergency_kmh / 25.92 - track_kj / inertia_t)
        / (min(emergency_mps2, 9.81 * rail.friction * 0.065 / 0.075) - downhill_kn / mass_t))
SLIDE-AIR:
  says: Air used in any 25 s there, over a dry stop's
  is: { at_most: 15, unit: "times", of: bcu, against: waste, needs: wheels }
  cover: [directions]
  checks:
    - { during: slippery and braking, measure: "(spent_l - lowest(spent_l, 25)) / filling_l" }
VENTING:
  says: Longest that an axle's brake is kept off, as after a false speed
  is: { at_most: 10, unit: "s", of: bcu, against: too-little, needs: wheels }
  cover: [forward]
  checks:
    - { during: braking and moving, measure: wheel.released_s }
    - part: by any means
      during: moving and dry and doubtful_axles > 0 and air_brake_kn > 0
      measure: lasted(sound_kn < 0.9 * air_brake_kn) - valve_s - 1
AIR-USE:
  says: Air used in 4 s with steady levers on dry rail, over a dry stop's
  is: { at_most: 0.3, unit: "times", of: bcu, against: waste, needs: any }
  cover: [rest, directions]
  checks:
    - during: >-
        not piped and since(slippery or doubtful_axles > 0 or axle_failed or misread or lever_low < lever_high or near_rest and moving) > 6
        and calm_s > valve_s + 6 and (since(standing) > 8 + hauling * 3 or lasted(held) > 8)
      measure: (spent_l - lowest(spent_l, 4)) / filling_l
SAND-WASTE:
  says: Sand in any 10 s when no wheel has needed it for 10 s
  is: { at_most: 1, unit: "s", of: both, against: waste, needs: sanders }
  cover: [rest, speeds, directions]
  checks:
    - { during: sand_needless, measure: "10 * mean(sanding * sand_needless, 10)" }
SAND-NEEDED:
  says: Time without sand while power or an emergency brake asks far more than the rail gives
  is: { at_most: 3, unit: "s", of: both, against: waste, needs: sanders }
  cover: [directions]
  checks:
    - { during: starved, measure: lasted(starved and not sanding) }
SENSOR-TRACTION:
  says: Mean traction from the onset of a sensor's fault, over the other drives' share
  is: { at_least: 90, unit: "%", of: tcu, against: no-recovery, needs: any }
  forces: [throttle_kn, traction.force_kn]
  cover: [forward]
  checks:
    # A vehicle with one drive cannot spare it for an axle's sensor, and has nothing left without its own.
    - during: >-
        lasted(dry_pull and supply_sound) > 0.3 and doubtful_axles + doubtful_drives > 0 and doubtful_drives < drive_count and lost_drives == 0
      measure: >-
        100 * mean(dry_pull * traction.force_kn, 2) / mean(dry_pull * owed_kn, 2)
        / (1 - (doubtful_drives + doubtful_axles * min(1, drive_count - 1)) / drive_count)
SENSOR-BRAKE:
  says: Mean service brake from the onset of a sensor's fault, over the demand
  is: { at_least: 90, unit: "%", of: both, against: too-little, needs: any }
  forces: [lever_kn, given_kn]
  cover: [forward]
  checks:
    - during: moving and dry and service_kn > 0 and misread
      measure: 100 * mean(min(sound_kn, service_kn), 2) / mean(service_kn, 2)
    - part: less a doubtful axle or drive
      during: moving and dry and service_kn > 0 and doubtful_axles + fault.hot_rotor > 0 and fault.hot_rotor < drive_count
      measure: 100 * mean(min(sound_kn, service_kn), 2) / mean(service_kn, 2) / (1 - doubtful_axles / axle_count - fault.hot_rotor / drive_count)
SUPPLY-SAG:
  says: 100 and the error either way of the force on a low or high supply, over the derated curve
  is: { at_most: 105, unit: "%", of: tcu, against: damage, needs: outside-supply }
  forces: [throttle_kn, traction.force_kn]
  cover: [forward]
  checks:
    # Derating the whole curve, or only its power, are both right.
    - during: dry_pull and drives_sound and derated and calm_s > 1
      measure: >-
        100 + 100 * max(0, traction.force_kn - throttle_high * traction.derated_kn, owed_kn * line.traction_share - traction.force_kn)
        / max(throttle_high * traction.derated_kn, 0.2 * traction.curve_kn)
    - part: braking
      forces: [brake.electric_derated_kn, brake.electric_kn]
      during: derated and calm_s > 1 and moving and most_kn > 0 and brake.electric_curve_kn > 0
      measure: 100 + 100 * max(0, brake.electric_kn - brake.electric_derated_kn) / max(brake.electric_derated_kn, 0.2 * brake.electric_curve_kn)
SUPPLY-RETURN:
  says: Traction after the supply has come back, over the curve
  is: { at_least: 95, unit: "%", of: tcu, against: no-recovery, needs: outside-supply }
  forces: [throttle_kn, traction.force_kn]
  cover: [forward]
  checks:
    - { during: plain_pull and since(derated) < 30, measure: 100 * traction.force_kn / owed_kn }
RECOVERY:
  says: Traction and electric brake when next applied after a fault has cleared, over the demand
  is: { at_least: 90, unit: "%", of: both, against: no-recovery, needs: any }
  cover: [forward]
  checks:
    - { part: traction, forces: [throttle_kn, traction.force_kn], during: plain_pull and calm_s < 30, measure: 100 * traction.force_kn / owed_kn }
    - { part: electric brake, forces: [electric_owed_kn, brake.electric_kn], during: blending and calm_s < 30, measure: 100 * brake.electric_kn / electric_owed_kn }
RESET:
  says: From a controller's restart to 90 % of the brake demand, less valve time
  is: { at_most: 2, unit: "s", of: both, against: no-recovery, needs: any }
  forces: [lever_kn, given_kn]
  cover: []
  checks:
    - { during: moving and brakes_sound and service_kn > 0 and since(restarted) < 10, measure: lasted(short) - valve_s }
BUS-BRAKE:
  says: From losing the bus to within 10 % of the demand, less valve time
  is: { at_most: 0.7, unit: "s", of: bcu, against: too-little, needs: any }
  forces: [lever_kn, given_kn]
  cover: [forward]
  checks:
    - { during: moving and brakes_sound and bus_lost and service_kn > 0, measure: lasted(brake_error > 10) - valve_s }
BUS-TRACTION:
  says: From losing the bus until traction is down to a tenth
  is: { at_most: 2, unit: "s", of: tcu, against: unasked, needs: any }
  forces: [no_kn, traction.force_kn]
  cover: [forward]
  checks:
    - { during: bus_lost and could_pull, measure: pulling * (lasted(bus_lost) - engine_release_s) }
LOST-FRAMES:
  says: Error of brake and traction while frames are lost, late, repeated or out of order
  is: { at_most: 10, unit: "%", of: both, against: too-little, needs: any }
  forces: [lever_kn, given_kn]
  cover: [forward]
  checks:
    - { during: moving and brakes_sound and link_poor and most_kn > 0 and not near_rest, measure: brake_error }
    - { part: traction, forces: [throttle_kn, traction.force_kn], during: dry_pull and drives_sound and supply_sound and link_poor, measure: traction_error }
LEVITATION-GAP:
  says: Widening of the gap, over the way to the skids
  is: { at_most: 50, unit: "%", of: tcu, against: damage, needs: levitation }
  cover: [speeds, directions]
  checks:
    - { during: since(landed) > 5 and trusted_drives, measure: 100 * (levitation.widest_gap_mm - gap_mm) / (landed_gap_mm - gap_mm) }
LEVITATION-CUT:
  says: From a car's landing until traction is down to a tenth
  is: { at_most: 2, unit: "s", of: tcu, against: unasked, needs: levitation }
  forces: [no_kn, traction.force_kn]
  cover: [directions]
  checks:
    - { during: landed and could_pull, measure: pulling * lasted(landed) }
