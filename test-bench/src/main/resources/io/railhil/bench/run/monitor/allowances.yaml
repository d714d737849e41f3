# What the requirements allow for, each with its reason. Any term and any monitor may use these names.

# Motion and levers.
creep_kmh:
  is: 0.5
  because: Speed sensors give too few pulses below this speed for a controller to know that the train moves.
turning_kmh:
  is: 2
  because: Below this speed, a sensor's last pulse may be from before the train turned round.
rest_s:
  is: 0.5
  because: A controller needs this long without a pulse to know that the train is at rest.
unseen_stop_s:
  is: 1
  because: A coarse sensor may go on showing its last speed for this long after the train has stopped.
top_speed_share:
  is: 0.99
  because: A TCU may begin to ease traction at this share of the top speed, so as not to pass it.
design_speed_share:
  is: 1.03
  because: Drives are sized for their curves up to about this share of the top speed, and no further.
overspeed_cut_s:
  is: 0.5
  because: A TCU needs this long to measure an overspeed and to take its force away.

# Faults and recovery.
change_seen_s:
  is: 0.03
  because: A change of a fault or a lever is found by comparing looks, so this time is at least one look.
recovery_s:
  is: 3.5
  because: After a fault has cleared, a controller has this long with the levers released to take the part back.
fault_settling_s:
  is: 1
  because: A force needs this long to settle after a fault has begun or ended.
estimate_recovery_s:
  is: 3
  because: Estimates of flux and speed need this long to forget a false sensor.
flux_decay_s:
  is: 6
  because: A rotor's flux that its control has lost track of has died away after this time.
misled_overload:
  is: 2
  because: A motor whose slip frequency is wrong can give this many times its peak, before it pulls out.
false_shaft_kmh:
  is: 7
  because: Below this speed, a shaft sensor that is a third out differs from its wheels by no more than sensors lag.
link_recovery_s:
  is: 1
  because: Frames that were delayed have arrived, and have had their effect, within this time.
brake_recovery_s:
  is: 0.4
  because: A BCU needs this long before an application to see that a valve or a sensor is sound again.
weighing_s:
  is: 8
  because: Air springs settle slowly, so a BCU has this long to weigh a new load.
most_load:
  is: 2
  because: A car's mass is within this factor of its nominal mass, either way.
evident_current_share:
  is: 0.2
  because: A current that is off by this share of the inverter's limit is beyond any sensor's doubt.
low_air_bar:
  is: 6.5
  because: Below this pressure in the main reservoir, a controller may save air and withhold traction.
no_air_bar:
  is: 5
  because: Below this pressure the main reservoir cannot fill the pipe, so traction must be cut.
fault_memory_s:
  is: 60
  because: A controller may distrust a part for this long after it has been mended.
leak_memory_s:
  is: 600
  because: >-
    A compressor may need this long to make up for a leak or its own failure. Low air without either is not excused.
safe_state_hold_s:
  is: 60
  because: After a controller was silent, the pipe and not the BCU may decide for this long whether a train stands.
safe_state_force_s:
  is: 10
  because: After a controller was silent, a BCU has this long to take up the holding brake again.
restart_watch_s:
  is: 10
  because: For this long after a restart, a brake that is short is put down to the restart.
loss_watch_s:
  is: 3
  because: For this long after the electric brake has failed, a brake that is short is put down to that failure.
recovery_watch_s:
  is: 30
  because: An application within this time of a fault counts as the recovery from it.
landing_recovery_s:
  is: 5
  because: A car that has landed needs this long to float steadily again.

# Measuring a force.
least_scale_share:
  is: 0.2
  because: >-
    An error is taken against at least this share of the full force, so that a tiny demand is not held to newtons.
noise_share:
  is: 0.01
  because: A force below this share of the full one cannot be told from the ripple of the current control.
trickle_share:
  is: 0.02
  because: A decaying flux leaves up to this share of the full force for a while.
cut_share:
  is: 0.1
  because: A force counts as cut, or as not yet begun, below this share of the demand.
built_up_share:
  is: 0.9
  because: A brake counts as built up from this share of the demand.
overshoot_mean_s:
  is: 0.3
  because: Too much force counts by its mean over this time, since every control loop overshoots briefly.
stray_mean_s:
  is: 0.5
  because: A force that nobody asked for counts by its mean over this time, since magnetising a motor gives a pulse.
overload_mean_s:
  is: 0.2
  because: A drive's load counts by its mean over this time, since a shorter peak does not heat it.
sensor_mean_s:
  is: 2
  because: After a sensor has failed, a force counts by its mean over this time, in which the fault must be found.
first_mean_s:
  is: 0.3
  because: A mean says little until it has had this long to fill.
tiny_kn:
  is: 0.01
  because: A force that divides another is taken as at least this, so that the ratio has a value.

# Traction.
cut_watch_s:
  is: 60
  because: A cut is judged only if there was traction within this time, since otherwise there was nothing to cut.
any_cut_s:
  is: 1.5
  because: Any TCU may ramp its traction away over this time, and still has half a second of the usual limit in hand.
jerk_ramp_share:
  is: 0.9
  because: A ramp may run at this share of the jerk limit, so as never to break that.
decay_s:
  is: 0.5
  because: A force may take this much longer to die away than to build up.
pipe_drop_s:
  is: 0.5
  because: The back-up handle is seen only through the pipe, whose pressure needs this long to fall.
handle_share:
  is: 0.3
  because: From this position on, the back-up handle lowers the pipe by more than any sensor's doubt.
plugging_kmh:
  is: 5
  because: Traction against the motion is allowed below this speed, so that a train that rolls back can be caught.
reversal_s:
  is: 1
  because: After the old force has been cut, the drives may take this long to turn their field round.
lock_out_s:
  is: 2
  because: Traction that was flowing before an emergency brake has surely gone after this time.
vented_pipe_bar:
  is: 3.4
  because: No service brake lowers the pipe this far, so a TCU may take it for an emergency brake.
burst_pipe_bar:
  is: 2.5
  because: A burst that ends before the pipe has fallen this far may be taken for a service brake.
pipe_top_up_s:
  is: 3
  because: After a service application, the pipe needs this long to be full again.
regrip_s:
  is: 1
  because: After a poor rail has ended, the wheels need this long to run true again.
motor_reversal_s:
  is: 1.5
  because: A drive needs this long to go from pulling to braking.
grip_rounding:
  is: 1.001
  because: A throttle that is planned for exactly the dry grip may be above it by this factor through rounding.
top_speed_easing_s:
  is: 2
  because: The easing at top speed may act for this long after the train has fallen below it.
brake_tail_s:
  is: 1
  because: The last of a released brake may still change the acceleration for this long.
hot_drive_watch_s:
  is: 40
  because: The bursts of a hot drive are added up over this time, which is longer than any limit with its allowance.
hot_drive_decay_s:
  is: 2
  because: A hot drive's force may take this long to fall from a tenth to nothing.
engine_slip_releases:
  is: 5
  because: >-
    No controller can take an engine's force away as fast as a rail changes, so slip is excused for this many release
    times.

# Standing and starting.
holding_margin:
  is: 1.3
  because: A lever surely holds the train if it asks for this many times the gradient's pull.
start_overlap_s:
  is: 0.1
  because: A start is recognised even if the train stood until this long before the throttle was opened.
holding_release_s:
  is: 2
  because: The holding brake may take this long to let go once the train is under way.
holding_build_up_s:
  is: 1
  because: Beyond the valve time, a BCU has this long to find that the train stands and to hold it.
hold_again_s:
  is: 8
  because: When a start is given up, the brakes that were let go for it need this long to stop a train on a gradient.
start_watch_s:
  is: 2
  because: The brake of a start is watched for this long after the train has begun to move.
rollback_brake_s:
  is: 4
  because: >-
    A BCU may brake beyond full service for this long after a rollback, a restart or a brake fault, or after its sensors
    may have shown a rollback.
rolling_back_kmh:
  is: 20
  because: Below this speed, a BCU may take a train that runs against its reverser to be rolling back, and stop it.
stall_rollback_m:
  is: 0.3
  because: A throttle that is too weak shows only once the train rolls back fast enough for its sensors, after this way.
full_service_share:
  is: 1.02
  because: A pressure loop may stand this far above the full service brake.
firm_start_gradient:
  is: 1.9
  because: A throttle is firm if it asks for this many times the gradient's pull, and for a surplus.
firm_start_mps2:
  is: 0.1
  because: The surplus of a firm throttle gives at least this acceleration.
firm_start_holding:
  is: 0.25
  because: >-
    The surplus of a firm throttle is at least this share of the holding brake, from which a BCU can tell that it may
    let go.
light_start_gradient:
  is: 1.3
  because: >-
    A light throttle must still start the train if it asks for this many times the gradient's pull, and for the next two
    allowances.
light_start_mps2:
  is: 0.03
  because: >-
    The surplus of a light throttle includes what gives this acceleration, which overcomes the starting resistance.
light_start_holding:
  is: 0.1
  because: The surplus of a light throttle includes this share of the holding brake.
light_start_s:
  is: 5
  because: With a light throttle, a BCU may wait this much longer to see that traction will not rise further.

# Braking.
valve_margin_s:
  is: 0.3
  because: A BCU's own cycle and the bus add this much to the valve time.
distributor_margin_s:
  is: 0.5
  because: A brake that goes through the pipe may follow this much later than the direct one.
emergency_margin_s:
  is: 0.7
  because: >-
    Beyond the valve time, the emergency brake has this long to reach its higher pressure, and the electric brake to give
    way.
each_axle_margin_s:
  is: 1
  because: Beyond the valve time, the slowest axle has this long to reach the emergency pressure.
electric_bridge_s:
  is: 3
  because: >-
    In an emergency, the electric brake may stay on for this long beyond the valve time if its own lever was applied, or
    if a sensor or the link hides that the air has come.
electric_cut_s:
  is: 0.5
  because: Where an emergency cuts the electric brake at once, its current has gone after this time.
kept_grip_share:
  is: 0.6
  because: >-
    Beside the emergency brake, the electric brake is owed only up to this share of the dry grip, since a rail gives less
    at speed and the load moves.
air_take_over_s:
  is: 1
  because: Where the electric brake is upset, air has this much longer to give the whole demand.
voltage_seen_s:
  is: 0.1
  because: A TCU must smooth the line's voltage over this time, since its own brake raises it.
chopper_s:
  is: 0.3
  because: A DC link's chopper carries refused power for this long, and the electric brake is lost only then.
link_filling_s:
  is: 10
  because: Even a light electric brake has filled the DC links within this time, once the supply takes no power back.
hand_back_mean_s:
  is: 0.5
  because: While the distributors hand the brake back, a dip counts by its mean over this time.
soft_stop_slack_s:
  is: 0.5
  because: A soft stop may lead or lag its plan by this time, since the speed is estimated.
soft_stop_least_s:
  is: 5
  because: A soft stop that has not ended after this time may be given up, as on a falling gradient.
soft_stop_most_s:
  is: 8
  because: A soft stop that has not ended after this time must be given up.
soft_stop_speeds:
  is: 2
  because: The jerk of an application is judged only above this many times the speed at which a soft stop begins.
pipe_release_s:
  is: 2
  because: The pipe may rise this much later than the lever is eased, since it is filled through a choke.
first_pipe_step:
  is: 0.333333
  because: Any application may lower the pipe by this share of a full reduction, so that the distributors respond.
least_stop_kmh:
  is: 15
  because: A stop from below this speed is mostly response time, so its distance says little about the brake.
unfaded_share:
  is: 0.97
  because: Pads that give less than this share of their force have faded, which no controller can know.

# Poor rail.
least_slip_kmh:
  is: 5
  because: Below this speed, the sensors give too few pulses for slip and slide control.
sliding_curve_share:
  is: 0.1
  because: While every wheel slides, a TCU may think the train slower by this share, and so be further up its power curve.
blind_restart_kmh:
  is: 10
  because: Below this speed, wheels that slide alike come to rest before a BCU that has restarted can find the train's speed.
rail_change_s:
  is: 1
  because: When the rail changes under a force, a controller needs this long to catch its wheels and to find the peak.
ringing_s:
  is: 2
  because: An axle that was set vibrating where no sensor could tell may ring for this long afterwards.
spin_up_s:
  is: 10
  because: Wheels that slid on a poor rail while no controller could help them need this long to run true again.
slide_recovery_s:
  is: 3
  because: After a poor rail has ended, slide protection has this long to give the whole brake back.
brake_to_slip_s:
  is: 3
  because: A wheel that slid under the brake needs this long to catch up, and is not judged for slip until then.
long_mean_s:
  is: 7
  because: The use of a poor rail counts by its mean over this time, which spans several cycles of a slip control.
short_mean_s:
  is: 2.5
  because: A second mean over this time finds a controller that gives up for a moment.
short_mean_credit:
  is: 25
  because: One cycle of a slip control can fill the short mean, so that mean is credited with these percentage points.
near_peak_share:
  is: 0.3
  because: A demand within this share of the adhesion peak may or may not make the wheels slip.
near_peak_credit:
  is: 10
  because: >-
    A control cannot find the peak while the wheels only sometimes slip, so it is credited with these percentage points.
soap_adhesion:
  is: 0.065
  because: This is the middle of the range of adhesion on soap, 0.05 to 0.08.
soap_friction:
  is: 0.075
  because: The rail that gives that adhesion has this coefficient of friction.
sand_run_on_s:
  is: 10
  because: Sand may run on for this long, since a controller cannot see that the rail has become good under it.
sand_need_ratio:
  is: 1.5
  because: Sand is demanded only when the levers ask for this many times what the rail gives.
slide_air_s:
  is: 25
  because: The air of a slide is added up over this time, which a stop on a poor rail takes at least.
air_settling_s:
  is: 6
  because: Cylinders and distributors have stopped taking air this long after any change.
standing_air_s:
  is: 8
  because: The holding brake has stopped taking air this long after a stop or a start.
