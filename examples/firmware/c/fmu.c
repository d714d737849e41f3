/*
 * brake.c as an FMI 2 or FMI 3 co-simulation model. It has the functions that a fixed-step run
 * calls. The control law keeps its state in static memory, so there is one instance at a time.
 */
#include <stdint.h>
#include <string.h>

#include "variables.h"

#define EXPORT __attribute__((visibility("default")))

enum { OK = 0, ERROR = 3 };

static void *environment;
static bool instantiated;

static int fail(const char *why);

static double get(const Variable *variable, size_t entry) {
  const void *at = (const char *)variable->first + entry * variable->stride;
  switch (variable->type) {
  case FLOAT:
    return (double)*(const float *)at;
  case WORD:
    return *(const uint32_t *)at;
  case COUNT:
    return *(const pb_size_t *)at;
  case FLAG:
    return *(const bool *)at;
  default:
    return (double)(*(const uint64_t *)at >> entry & 1);
  }
}

static bool set(const Variable *variable, size_t entry, double value) {
  void *at = (char *)variable->first + entry * variable->stride;
  if (variable->causality == OUTPUT || (variable->type == COUNT && !(value >= 0 && value <= ENTRIES))) {
    return false;
  }
  if (variable->type == FLOAT) {
    *(float *)at = (float)value;
  } else if (variable->type == WORD) {
    *(uint32_t *)at = (uint32_t)(int64_t)value;
  } else if (variable->type == COUNT) {
    *(pb_size_t *)at = (pb_size_t)value;
  } else {
    *(bool *)at = value != 0;
  }
  return true;
}

static const Variable *find(uint32_t reference) {
  const Variable *variable = reference / ENTRIES < variable_count ? &variables[reference / ENTRIES] : NULL;
  bool scalars = variable != NULL && variable->entries > 0 && !is_array(variable);
  return scalars || reference % ENTRIES == 0 ? variable : NULL;
}

/* The body of a function that gets or sets values. The action may return false to refuse. */
#define EACH_VALUE(room, action)                                       \
  size_t done = 0;                                                     \
  (void)instance;                                                      \
  for (size_t i = 0; i < count; i++) {                                 \
    const Variable *variable = find(references[i]);                    \
    if (variable == NULL) {                                            \
      return fail("there is no such variable");                        \
    }                                                                  \
    size_t entry = references[i] % ENTRIES;                            \
    size_t end = is_array(variable) ? variable->entries : entry + 1;   \
    for (; entry < end; entry++, done++) {                             \
      if (done >= (room) || !(action)) {                               \
        return fail("this variable cannot take these values");         \
      }                                                                \
    }                                                                  \
  }                                                                    \
  return OK

static void *create(const char *token) {
  if (instantiated || token == NULL || strcmp(token, MODEL_TOKEN) != 0) {
    fail("the token is wrong, or there is an instance already");
    return NULL;
  }
  instantiated = true;
  memset(&model_setup, 0, sizeof model_setup);
  memset(&model_sensors, 0, sizeof model_sensors);
  memset(&model_command, 0, sizeof model_command);
  return &model_setup;
}

static int start(void) {
  const railhil_v1_VehicleData *vehicle = &model_setup.vehicle;
  model_sensors.wheel_speed_mps_count = vehicle->axles_count;
  model_sensors.cylinder_bar_count = vehicle->axles_count;
  model_sensors.car_mass_kg_count = vehicle->cars_count;
  model_sensors.tcu_electric_brake_n_count = vehicle->drive.converter_count;
  const char *objection = brake_start(&model_setup);
  return objection == NULL ? OK : fail(objection);
}

static int cycle(double time_s) {
  model_sensors.time_us = (uint64_t)(time_s * 1e6 + 0.5);
  memset(&model_command, 0, sizeof model_command);
  brake_cycle(&model_sensors, &model_command);
  return OK;
}

#if FMI == 2
#include "fmi2.inc"
#else
#include "fmi3.inc"
#endif
