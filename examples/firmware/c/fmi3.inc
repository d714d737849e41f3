/* The functions of FMI 3, for fmu.c. */
typedef void (*Logger)(void *environment, int status, const char *category, const char *text);

static Logger logger;

static int fail(const char *why) {
  if (logger != NULL) {
    logger(environment, ERROR, "logStatusError", why);
  }
  return ERROR;
}

EXPORT const char *fmi3GetVersion(void) { return "3.0"; }

EXPORT void *fmi3InstantiateCoSimulation(const char *name, const char *token, const char *resources,
                                         bool visible, bool logging, bool events, bool early,
                                         const uint32_t *required, size_t count, void *given,
                                         Logger log, void (*update)(void)) {
  (void)name, (void)resources, (void)visible, (void)logging, (void)events, (void)early;
  (void)required, (void)count, (void)update;
  logger = log;
  environment = given;
  return create(token);
}

EXPORT int fmi3EnterInitializationMode(void *instance, bool has_tolerance, double tolerance,
                                       double start_s, bool has_stop, double stop_s) {
  (void)instance, (void)has_tolerance, (void)tolerance, (void)start_s, (void)has_stop, (void)stop_s;
  return OK;
}

EXPORT int fmi3ExitInitializationMode(void *instance) { return (void)instance, start(); }
EXPORT int fmi3Terminate(void *instance) { return (void)instance, OK; }
EXPORT void fmi3FreeInstance(void *instance) { (void)instance, instantiated = false; }

EXPORT int fmi3DoStep(void *instance, double time_s, double step_s, bool final, bool *event,
                      bool *terminate, bool *early, double *reached_s) {
  (void)instance, (void)final;
  *event = *terminate = *early = false;
  *reached_s = time_s + step_s;
  return cycle(time_s);
}

#define ACCESS(name, type)                                                                       \
  EXPORT int fmi3Get##name(void *instance, const uint32_t *references, size_t count,             \
                           type *values, size_t room) {                                          \
    EACH_VALUE(room, (values[done] = (type)get(variable, entry), true));                         \
  }                                                                                              \
  EXPORT int fmi3Set##name(void *instance, const uint32_t *references, size_t count,             \
                           const type *values, size_t room) {                                    \
    EACH_VALUE(room, set(variable, entry, (double)values[done]));                                \
  }

ACCESS(Float32, float)
ACCESS(UInt32, uint32_t)
ACCESS(Boolean, bool)
