# The figures that the bench works out from a scenario's vehicle, train and gradient.
top_speed_kmh: This is the vehicle's top speed.
hand_over_kmh: >-
  Below this speed, air may be taking over from the electric brake. It is the fade speed, plus what a full service
  brake and the gradient take off in twice the valve time.
valve_time_s: The cylinders give 90 % of a step in this time, which is their dead time and 2.3 lags.
brake_response_s: This is the cylinders' dead time and one lag.
brake_build_up_s: >-
  The service brake must have built up after this time. It is what the jerk limit needs for the whole force, at least
  2 s, and the valve time. Slow valves get at least 1.5 s, their dead time and 3.5 lags.
traction_build_up_s: >-
  Traction must have built up after this time. It is what the jerk limit needs for the whole force, at least 2 s, and
  1.5 s more. An engine adds 4.6 of its lags, and a generator its load-up time.
electric_build_up_s: >-
  The electric brake must have followed its own lever after this time. It is what the jerk limit needs for the whole
  force, at least 2 s, and 1 s more.
engine_release_s: An engine needs this long to lose 90 % of its force, which is 2.3 release lags. It is 0 for motors.
pipe_recharge_s: The brake pipe needs this long to fill from empty.
distributor_release_s: After the pipe has been vented, the vehicle's own brake has let go within this time.
hauled_release_s: The hauled cars' brakes let go within this time, which has a second in hand.
soft_stop_kmh: Below this speed, the vehicle's soft stop eases the brake.
soft_stop_share: The soft stop leaves this share of the demand at rest. It is 1 on a vehicle that has none.
drive_count: This is the number of drives.
axle_count: This is the number of the vehicle's own axles.
bogie_axles: The largest bogie has this many axles.
peak_effort_kn: This is the highest point of the tractive effort curve.
nominal_grip_kn: At the nominal mass, the driven wheels are sure of this force on a dry rail, at an adhesion of 0.3.
grip_kn_per_t: Each tonne of load on every car adds this much to that force.
driven_brake_share: The driven axles have this share of the air brake.
holding_share: The holding brake gives this share of the full service brake. It is 0 on a vehicle that has none.
gradient_kn_per_t: The gradient pulls each tonne backward with this force.
car_count: This is the number of the vehicle's own cars.
nominal_mass_t: This is the mass of the whole train without a load, which is what the controllers are told.
nominal_inertia_t: This is that mass with the rotating parts.
own_mass_t: This is the nominal mass of the vehicle's own cars.
nominal_jerk_mps3: This is the vehicle's jerk limit.
pad_loss_per_kmh: The pads lose this share of their friction for each km/h.
dry_stop_air_l: This much free air fills every cylinder once to its emergency pressure.
nominal_gap_mm: A maglev floats with this gap.
landed_gap_mm: A maglev has this gap when it stands on its skids.
brake_power_has_no_sink: The vehicle has an electric brake, but neither its line nor a resistor takes the power.
line_takes_no_power: The line is never receptive.
motors_in_parallel: Several rotating motors share each inverter.
has_resistor: The vehicle has brake resistors.
hauling: The vehicle hauls cars.
bcu_leads: The BCU makes up the blended brake, and the TCU does not trim its own.
weighs_load: The vehicle weighs its load.
traction_follows_load: The throttle counts times the vehicle's mass over its nominal mass.
emergency_cuts_electric: The vehicle's design cuts the electric brake at once in an emergency.
emergency_keeps_electric: The vehicle's design keeps the electric brake in an emergency.
