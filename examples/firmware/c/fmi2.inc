/* The functions of FMI 2, for fmu.c. */
typedef struct {
  void (*logger)(void *environment, const char *name, int status, const char *category,
                 const char *format, ...);
  void (*unused[3])(void);
  void *environment;
} Callbacks;

static Callbacks callbacks;

static int fail(const char *why) {
  if (callbacks.logger != NULL) {
    callbacks.logger(environment, "brake", ERROR, "logStatusError", "%s", why);
  }
  return ERROR;
}

EXPORT const char *fmi2GetVersion(void) { return "2.0"; }
EXPORT const char *fmi2GetTypesPlatform(void) { return "default"; }

EXPORT void *fmi2Instantiate(const char *name, int kind, const char *guid, const char *resources,
                             const Callbacks *given, int visible, int logging) {
  (void)name, (void)kind, (void)resources, (void)visible, (void)logging;
  callbacks = *given;
  environment = given->environment;
  return create(guid);
}

EXPORT int fmi2SetupExperiment(void *instance, int has_tolerance, double tolerance, double start_s,
                               int has_stop, double stop_s) {
  (void)instance, (void)has_tolerance, (void)tolerance, (void)start_s, (void)has_stop, (void)stop_s;
  return OK;
}

EXPORT int fmi2EnterInitializationMode(void *instance) { return (void)instance, OK; }
EXPORT int fmi2ExitInitializationMode(void *instance) { return (void)instance, start(); }
EXPORT int fmi2Terminate(void *instance) { return (void)instance, OK; }
EXPORT void fmi2FreeInstance(void *instance) { (void)instance, instantiated = false; }

EXPORT int fmi2DoStep(void *instance, double time_s, double step_s, int final) {
  (void)instance, (void)step_s, (void)final;
  return cycle(time_s);
}

/* An Integer has the 32 bits of a word, so a value goes there by way of 64. */
#define ACCESS(name, type, via)                                                                  \
  EXPORT int fmi2Get##name(void *instance, const uint32_t *references, size_t count,             \
                           type *values) {                                                       \
    EACH_VALUE(count, (values[done] = (type)(via)get(variable, entry), true));                   \
  }                                                                                              \
  EXPORT int fmi2Set##name(void *instance, const uint32_t *references, size_t count,             \
                           const type *values) {                                                 \
    EACH_VALUE(count, set(variable, entry, values[done]));                                       \
  }

ACCESS(Real, double, double)
ACCESS(Integer, int, int64_t)
ACCESS(Boolean, int, int64_t)
