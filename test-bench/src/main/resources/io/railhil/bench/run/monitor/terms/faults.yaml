# The scenario's faults, by what they disturb. The signal of a fault that a vehicle cannot have is 0.
since_fault_changed_s:
  means: No fault has begun or ended for this long.
  is: since(highest(fault.changes, change_seen_s) > lowest(fault.changes, change_seen_s))
controller_silent:
  means: A controller's commands do not reach the plant.
  is: fault.link_outage + fault.tcu_frozen + fault.bcu_frozen + fault.bcu_loss > 0
controller_restarting:
  means: A controller is being restarted.
  is: fault.tcu_reset + fault.bcu_reset > 0
bus_lost:
  means: The two controllers do not hear each other.
  is: fault.bus_outage > 0
link_poor:
  means: Frames are late, lost, repeated or out of order.
  is: >-
    fault.link_delay + fault.link_jitter + fault.link_loss + fault.link_duplication + fault.link_reordering
    + fault.bus_delay > 0
pipe_burst:
  means: The brake pipe has burst.
  is: fault.pipe_rupture > 0
pipe_vented:
  means: The brake pipe is empty, or is about to be.
  is: emergency_applied or controller_silent or train.safe_state > 0 or pipe_burst
short_of_air:
  means: A leak has drained the main reservoir.
  is: brake.reservoir_bar < low_air_bar and since(fault.air_leak > 0) < leak_memory_s
supply_cut:
  means: The supply gives no power, or gives it with gaps.
  is: fault.pantograph_bounce + fault.flat_battery + fault.generator_loss > 0
supply_derated:
  means: The supply's voltage is too low or too high for the full power.
  is: fault.line_sag + fault.over_voltage > 0
regeneration_refused:
  means: The supply takes no power back.
  is: fault.no_regeneration > 0
car_landed:
  means: A maglev's car stands on its skids.
  needs: levitation
  otherwise: false
  is: fault.levitation_loss + driver.land > 0
lost_drives:
  means: This many drives cannot work.
  is: drive_count - drives.working
misled_drives:
  means: This many drives have a false sensor, or a rotor that is hotter than their control assumes.
  is: fault.shaft_sensor + fault.current_sensor + fault.hot_rotor
misread_axles:
  means: This many axles give a false speed.
  is: fault.speed_sensor + fault.wheel_diameter
speed_or_current_misread:
  means: An axle or a drive misleads the controllers.
  is: misread_axles + misled_drives > 0
brake_sensor_failed:
  means: A cylinder's pressure or a car's load is read wrongly.
  is: fault.pressure_sensor + fault.load_sensor > 0
axle_brake_failed:
  means: An axle's air brake cannot give what it is told to.
  is: fault.stuck_valve + fault.cylinder_leak + fault.isolated_bogie > 0
drives_cannot_brake:
  means: At least one drive cannot give its electric brake, whether or not the supply takes power.
  is: >-
    lost_drives + fault.shaft_sensor + fault.current_sensor + fault.electric_brake_loss + fault.hot_resistor > 0
    or brake_power_has_no_sink or supply_cut or supply_derated
electric_brake_failed:
  means: The electric brake is short for any cause outside the controllers.
  is: drives_cannot_brake or regeneration_refused
rail_poor:
  means: A fault has made the rail slippery.
  is: fault.rail + fault.own_rail + fault.adhesion_loss > 0
on_own_rail:
  means: The poor rail has parameters of its own, and is not one of the named conditions.
  is: fault.own_rail > 0
