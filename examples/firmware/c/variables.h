/* The table from which both the FMU's library and its description are made. */
#ifndef VARIABLES_H
#define VARIABLES_H

#include <stddef.h>

#include "brake.h"

#ifndef FMI
#define FMI 2
#endif

#define MODEL_TOKEN "{railhil-kit-brake-1}"

/* The entries of each list. A value reference is a variable's place times this, and its entry. */
#define ENTRIES 64

typedef enum { PARAMETER, INPUT, OUTPUT } Causality;

/* A float, a uint32_t, a list's pb_size_t, a bool, or one bit of a uint64_t. */
typedef enum { FLOAT, WORD, COUNT, FLAG, BIT } Type;

typedef struct {
  const char *name;
  const char *after; /* What follows an entry's number in its name. */
  const char *unit;
  Causality causality;
  Type type;
  void *first;
  size_t entries; /* 0 for a single value. */
  size_t stride;
} Variable;

extern railhil_v1_Setup model_setup;
extern railhil_v1_BcuSensorFrame model_sensors;
extern railhil_v1_BcuCommandFrame model_command;
extern const Variable variables[];
extern const size_t variable_count;

/* FMI 3 has arrays. FMI 2 has a variable for each entry, and so has a list of structures in both. */
static inline bool is_array(const Variable *variable) {
  return FMI == 3 && variable->entries > 0 && variable->after[0] == '\0';
}

#endif
