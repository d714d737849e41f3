/*
 * A load-weighed service brake with a jerk limit, in which air makes up what the electric brake
 * does not give; an emergency brake; and a holding brake. It has no wheel slide protection.
 */
#include "brake.h"

#include <math.h>
#include <string.h>

#define TCU_TIMEOUT_US 100000u
#define AT_REST_MPS 0.05f

static railhil_v1_VehicleData vehicle;
static float period_s;
static float level; /* The share of the full service brake after the jerk limit. */
static bool first_cycle;
static bool holding;

const char *brake_start(const railhil_v1_Setup *setup) {
  const railhil_v1_VehicleData *data = &setup->vehicle;
  if (data->axles_count == 0) {
    return "the vehicle has no axles";
  }
  for (pb_size_t i = 0; i < data->axles_count; i++) {
    if (data->axles[i].car < 1 || data->axles[i].car > data->cars_count) {
      return "an axle belongs to no car";
    }
  }
  vehicle = *data;
  period_s = (float)setup->period_us * 1e-6f;
  first_cycle = true;
  holding = false;
  return NULL;
}

void brake_names(railhil_v1_Ready *ready) {
  ready->value_names_count = 1;
  strcpy(ready->value_names[0], "reference_kmh");
  ready->code_names_count = 1;
  strcpy(ready->code_names[0], "tcu silent");
}

static float sum(const float *values, pb_size_t count) {
  float total = 0;
  for (pb_size_t i = 0; i < count; i++) {
    total += values[i];
  }
  return total;
}

/* The mass of an axle's car over the mass for which its brake figures hold. */
static float load_factor(const railhil_v1_BcuSensorFrame *sensors, pb_size_t axle) {
  uint32_t car = vehicle.axles[axle].car - 1;
  return vehicle.brake.load_weighing ? sensors->car_mass_kg[car] / vehicle.cars[car].mass_kg : 1;
}

static void follow_lever(float lever, float full_service_n) {
  float ramp = vehicle.jerk_limit_mps3 * vehicle.train_inertia_kg / full_service_n * period_s;
  level = first_cycle ? lever : level + fmaxf(-ramp, fminf(ramp, lever - level));
  first_cycle = false;
}

void brake_cycle(const railhil_v1_BcuSensorFrame *sensors, railhil_v1_BcuCommandFrame *command) {
  const railhil_v1_BrakeData *brake = &vehicle.brake;
  bool tcu_alive = sensors->tcu_age_us <= TCU_TIMEOUT_US;
  float speed_mps = 0; /* Under braking, the fastest wheel is nearest to the truth. */
  float full_service_n = 0;
  for (pb_size_t i = 0; i < vehicle.axles_count; i++) {
    speed_mps = fmaxf(speed_mps, fabsf(sensors->wheel_speed_mps[i]));
    full_service_n += vehicle.axles[i].service_force_n * load_factor(sensors, i);
  }

  follow_lever(sensors->brake, full_service_n);
  if (tcu_alive && sensors->throttle > 0 && sensors->tcu_traction_settled) {
    holding = false;
  } else if (speed_mps < AT_REST_MPS && (sensors->brake > 0 || sensors->throttle <= 0)) {
    holding = true;
  }

  float air = level;
  if (tcu_alive && !sensors->tcu_fading && full_service_n > 0) {
    air -= sum(sensors->tcu_electric_brake_n, sensors->tcu_electric_brake_n_count) / full_service_n;
  }
  air = fmaxf(air, holding ? brake->holding_share : 0);
  air /= fmaxf(0.1f, 1 - brake->pad_loss_per_mps * speed_mps);

  command->cylinder_bar_count = vehicle.axles_count;
  for (pb_size_t i = 0; i < vehicle.axles_count; i++) {
    const railhil_v1_AxleData *axle = &vehicle.axles[i];
    float span_bar = sensors->emergency ? axle->emergency_bar - brake->touch_bar
                                        : (axle->service_bar - brake->touch_bar) * air;
    float bar = brake->touch_bar + span_bar * load_factor(sensors, i);
    command->cylinder_bar[i] = span_bar > 0 ? fminf(bar, brake->max_bar) : 0;
  }
  command->pipe_reduction_bar = vehicle.hauling ? level * brake->full_service_reduction_bar : 0;
  command->indirect_cut_out = true;
  command->brake_request_n = sensors->emergency ? 0 : level * full_service_n;
  command->traction_inhibit = sensors->emergency || sensors->parking || sensors->brake > 0;
  command->holding = holding;
  command->diagnostics = tcu_alive ? 0 : 1;
  command->own_values_count = 1;
  command->own_values[0] = 3.6f * speed_mps;
}
