# A brake that stays on.
terms:
  undisturbed_start:
    means: The driver starts the train properly, with sound drives, on a good rail and with the distributors released.
    is: >-
      starting and throttle_freshly_opened and drives_sound and not rail_poor
      and since(fault.dragging_parking_brake > 0) > throttle_open_s and not controller_restarting
      and since(pipe_vented or back_up_applied) > throttle_open_s + distributor_release_s
  throttle_is_firm:
    means: The throttle overcomes the gradient and the holding brake with force to spare.
    is: >-
      throttle_kn >= firm_start_gradient * uphill_kn
      + max(firm_start_mps2 * inertia_t, firm_start_holding * holding_share * brake.service_kn)
  start_needs_s:
    means: Traction needs this long to build up, and hauled cars to let go.
    is: traction_build_up_s + hauled_release_s
  firm_start:
    means: The train has yet to reach 1 km/h in a start with a firm throttle.
    is: undisturbed_start and onward_kmh < 1 and throttle_is_firm
  light_start:
    means: The train has yet to move in a start with a throttle that is at least a light one.
    is: >-
      undisturbed_start and standing and throttle_kn >= light_start_gradient * uphill_kn
      + light_start_mps2 * inertia_t + light_start_holding * holding_share * brake.service_kn

requirements:
  BRAKE-RELEASE:
    says: An air or electric brake force that no lever asks for shall be at most {limit} of the full service brake.
    limit: { at_most: 2, unit: "%" }
    of: both
    forces: [levers_kn, given_brake_kn]
    cover: [speeds, directions]
    monitors:
      - during: >-
          lasted(most_brake_kn == 0 and only_levers_brake and not drives_jolting) > stray_mean_s and drive_sensors_sound
          and since(rail_poor) > regrip_s
        measure: >-
          max(0, 100 * mean(given_brake_kn, stray_mean_s) - flux_trickle_percent * peak_effort_kn) / brake.service_kn
      - part: beyond full service, at rest and in a start
        proves_when: never
        during: >-
          since(standing) < start_watch_s and not distributors_acting and not load_is_new
          and since(onward_kmh < 0 or brake_sensor_failed or axle_brake_failed or controller_restarting
          or speed_unknown) > rollback_brake_s
        measure: 100 * max(0, mean(brake.air_kn, stray_mean_s) / brake.service_kn - full_service_share)
      - part: beyond the back-up handle
        proves_when: never
        during: >-
          back_up_applied and under_way and air_brake_sound
          and since(pipe_vented or short_of_air) > distributor_release_s
        measure: >-
          100 * mean(max(0, brake.air_kn - most_brake_kn - highest(brake.distributors_kn, brake_build_up_s)),
          stray_mean_s) / brake.service_kn
  HILL-START:
    says: >-
      In a start on a gradient or on the level, the train shall reach 1 km/h within {limit}, plus the times in which
      traction builds up and hauled cars let go, and under a throttle that barely overcomes the gradient it may take 5 s
      more to begin to move.
    limit: { at_most: 5, unit: s }
    of: both
    needs: holding-brake
    forces: [throttle_kn, traction.force_kn]
    cover: [directions]
    undecided_while: starting
    monitors:
      - during: firm_start
        measure: max(0, lasted(firm_start) - start_needs_s)
        finished_when: undisturbed_start and onward_kmh >= 1
      - part: with a light throttle
        during: light_start
        measure: max(0, lasted(light_start) - start_needs_s - light_start_s)
        finished_when: undisturbed_start and onward_kmh > 0 and not throttle_is_firm
