# The train as it is loaded now.
mass_t:
  means: This is the mass of the whole train.
  is: nominal_mass_t + car_count * train.load_t
inertia_t:
  means: This is the mass of the whole train with its rotating parts.
  is: nominal_inertia_t + car_count * train.load_t
gradient_kn:
  means: The gradient pulls the train backward with this force.
  is: gradient_kn_per_t * mass_t
dry_grip_kn:
  means: The driven wheels are sure of this force on a dry rail. No more is ever owed.
  is: nominal_grip_kn + grip_kn_per_t * train.load_t
jerk_limit_mps3:
  means: This is the vehicle's jerk limit, raised for a train that is lighter than the controllers are told.
  is: nominal_jerk_mps3 * max(1, nominal_inertia_t / inertia_t)
load_is_weighed:
  means: The vehicle weighs its load, and is away from its nominal mass.
  is: weighs_load and train.load_t != 0
load_changed:
  means: A new load has just come aboard, or the BCU has just started with a load that no sensor weighs.
  is: >-
    time_s > 2 * change_seen_s and highest(train.load_t, change_seen_s) > lowest(train.load_t, change_seen_s)
    or (time_s < change_seen_s or fault.bcu_reset > 0) and fault.load_sensor > 0 and train.load_t != 0
load_share:
  means: The throttle counts this many times, for the load.
  is: if(traction_follows_load, 1 + car_count * train.load_t / own_mass_t, 1)
load_being_weighed:
  means: Traction follows the load, and that has changed so lately that a TCU may still be weighing it.
  is: traction_follows_load and since(load_changed) < weighing_s
load_unweighed:
  means: Traction follows the load, and every load sensor has been false since that changed or the TCU started.
  is: >-
    traction_follows_load and since(fault.load_sensor >= car_count
    and since(load_changed or fault.tcu_reset > 0 and train.load_t != 0) < lasted(fault.load_sensor > 0) + weighing_s)
    < weighing_s
least_load_share:
  means: The throttle must count at least this many times. While a load is being weighed, that may be the old one.
  is: >-
    if(load_unweighed, 1 / most_load,
    if(load_being_weighed, most_load - highest(most_load - load_share, weighing_s), load_share))
most_load_share:
  means: The throttle may count at most this many times.
  is: if(load_unweighed, most_load, if(load_being_weighed, highest(load_share, weighing_s), load_share))
load_is_new:
  means: The load has changed so lately that a BCU may still be weighing it, or it did so while a load sensor was false.
  is: >-
    weighs_load and since(load_changed or since(load_changed) < lasted(fault.load_sensor > 0) + weighing_s
    and fault.load_sensor > 0) < weighing_s
