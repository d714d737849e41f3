# How the train moves, and what the driver asks for.
speed_kmh:
  means: This is the speed in either direction.
  is: abs(train.speed_kmh)
moving:
  means: The train is moving fast enough for a controller to know it.
  is: speed_kmh > creep_kmh
at_rest:
  means: The train has stood for long enough for a controller to know it.
  is: lasted(speed_kmh == 0) > rest_s
near_rest:
  means: The train is slow enough for air to be taking over from the electric brake.
  is: speed_kmh <= hand_over_kmh
onward_kmh:
  means: This is the speed in the direction of the reverser.
  is: train.speed_kmh * driver.direction
running_against_reverser:
  means: The train moves the other way than the reverser points.
  is: onward_kmh < -creep_kmh
reverser_steady_s:
  means: The reverser has pointed the same way for this long.
  is: max(lasted(driver.direction > 0), lasted(driver.direction < 0))
throttle_open:
  means: The throttle is away from 0.
  is: driver.throttle > 0
throttle_open_s:
  means: The throttle has been open for this long.
  is: lasted(throttle_open)
service_applied:
  means: The service brake's lever is away from 0.
  is: driver.brake > 0
electric_applied:
  means: The electric brake's own lever is away from 0.
  is: driver.dynamic_brake > 0
emergency_applied:
  means: The emergency brake is applied.
  is: driver.emergency > 0
back_up_applied:
  means: The back-up handle, which works the brake pipe, is away from 0.
  is: driver.indirect_brake > 0
parking_applied:
  means: The parking brake is applied.
  is: driver.parking > 0
any_brake_applied:
  means: A brake other than the parking brake is applied.
  is: service_applied or emergency_applied or back_up_applied or electric_applied
levers_forbid_traction:
  means: A brake is applied, or the reverser is in neutral.
  is: any_brake_applied or parking_applied or driver.direction == 0
application_s:
  means: The service lever or the electric brake's own lever has been applied for this long.
  is: lasted(service_applied or electric_applied)
emergency_s:
  means: The emergency brake has been applied for this long.
  is: lasted(emergency_applied)
throttle_moved:
  means: The throttle has just been moved.
  is: highest(driver.throttle, change_seen_s) > lowest(driver.throttle, change_seen_s)
landing_moved:
  means: A maglev's cars have just been told to land or to lift.
  needs: levitation
  otherwise: false
  is: highest(driver.land, change_seen_s) > lowest(driver.land, change_seen_s)
other_lever_moved:
  means: A lever other than the throttle, the service lever and the electric brake's own has just been moved.
  is: >-
    landing_moved
    or highest(driver.indirect_brake, change_seen_s) > lowest(driver.indirect_brake, change_seen_s)
    or highest(driver.emergency, change_seen_s) > lowest(driver.emergency, change_seen_s)
    or highest(driver.parking, change_seen_s) > lowest(driver.parking, change_seen_s)
    or highest(driver.direction, change_seen_s) > lowest(driver.direction, change_seen_s)
    or highest(driver.wheel_protection, change_seen_s) > lowest(driver.wheel_protection, change_seen_s)
lever_moved:
  means: Any of the driver's levers has just been moved.
  is: >-
    throttle_moved or other_lever_moved or highest(driver.brake, change_seen_s) > lowest(driver.brake, change_seen_s)
    or highest(driver.dynamic_brake, change_seen_s) > lowest(driver.dynamic_brake, change_seen_s)
never:
  means: This is never true. It marks a monitor that can break its requirement, but is not enough to prove it.
  is: time_s < 0
no_force_kn:
  means: Reports give this as the force asked for where none is.
  is: 0
