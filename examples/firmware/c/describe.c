/* Prints the FMU's modelDescription.xml. */
#include <stdio.h>

#include "variables.h"

static size_t scalars(const Variable *variable) {
  return variable->entries == 0 || is_array(variable) ? 1 : variable->entries;
}

static void print_variable(size_t place, size_t entry) {
  static const char *const causalities[] = {"parameter", "input", "output"};
  static const char *const types[2][5] = {{"Real", "Integer", "Integer", "Boolean", "Boolean"},
                                          {"Float32", "UInt32", "UInt32", "Boolean", "Boolean"}};
  const Variable *variable = &variables[place];
  const char *type = types[FMI - 2][variable->type];
  printf("    <%s name=\"%s", FMI == 2 ? "ScalarVariable" : type, variable->name);
  if (scalars(variable) > 1) {
    printf("[%zu]%s", entry + 1, variable->after);
  }
  printf("\" valueReference=\"%zu\" causality=\"%s\" variability=\"%s\"", place * ENTRIES + entry,
         causalities[variable->causality], variable->causality == PARAMETER ? "fixed" : "discrete");
  if (FMI == 2) {
    printf("><%s", type);
  }
  if (variable->unit[0] != '\0') {
    printf(" unit=\"%s\"", variable->unit);
  }
  if (variable->causality != OUTPUT) {
    printf(" start=\"%s\"", variable->type >= FLAG ? "false" : "0");
  }
  if (is_array(variable)) {
    printf("><Dimension start=\"%zu\"/></%s>\n", variable->entries, type);
  } else {
    printf(FMI == 2 ? "/></ScalarVariable>\n" : "/>\n");
  }
}

static void print_outputs(const char *element) {
  size_t index = 0;
  for (size_t place = 0; place < variable_count; place++) {
    for (size_t entry = 0; entry < scalars(&variables[place]); entry++) {
      index++;
      if (variables[place].causality == OUTPUT) {
        printf(FMI == 2 ? "      <%s index=\"%zu\"/>\n" : "    <%s valueReference=\"%zu\"/>\n", element,
               FMI == 2 ? index : place * ENTRIES + entry);
      }
    }
  }
}

int main(void) {
  printf("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
         "<fmiModelDescription fmiVersion=\"%d.0\" modelName=\"kit-c-bcu\" version=\"1\" %s=\"%s\""
         " variableNamingConvention=\"structured\">\n"
         "  <CoSimulation modelIdentifier=\"brake\" canBeInstantiatedOnlyOncePerProcess=\"true\"/>\n"
         "  <UnitDefinitions><Unit name=\"bar\"/><Unit name=\"kg\"/><Unit name=\"m/s\"/><Unit name=\"N\"/>"
         "</UnitDefinitions>\n"
         "  <ModelVariables>\n",
         FMI, FMI == 2 ? "guid" : "instantiationToken", MODEL_TOKEN);
  for (size_t place = 0; place < variable_count; place++) {
    for (size_t entry = 0; entry < scalars(&variables[place]); entry++) {
      print_variable(place, entry);
    }
  }
  if (FMI == 2) {
    printf("  </ModelVariables>\n  <ModelStructure>\n    <Outputs>\n");
    print_outputs("Unknown");
    printf("    </Outputs>\n    <InitialUnknowns>\n");
    print_outputs("Unknown");
    printf("    </InitialUnknowns>\n");
  } else {
    printf("    <Float64 name=\"time\" valueReference=\"%zu\" causality=\"independent\"/>\n"
           "  </ModelVariables>\n  <ModelStructure>\n",
           variable_count * ENTRIES);
    print_outputs("Output");
    print_outputs("InitialUnknown");
  }
  printf("  </ModelStructure>\n</fmiModelDescription>\n");
  return 0;
}
