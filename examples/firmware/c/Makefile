# Builds the BCU for this machine. For a board, set CC, CFLAGS, LDLIBS and PORT.
PROTO ?= ../../../proto/src/main/proto
BUILD ?= build
PORT ?= port_posix.c
NANOPB_GENERATOR ?= /usr/bin/python3 /usr/bin/nanopb_generator.py
CFLAGS ?= -O2
LDLIBS ?= -lprotobuf-nanopb -lm
STRICT = -std=c99 -Wall -Wextra -Werror -pedantic -Wshadow -Wdouble-promotion

PROTOS = $(wildcard $(PROTO)/railhil/v1/*.proto)
SOURCES = link.c brake.c $(PORT)

$(BUILD)/bcu: $(SOURCES) $(wildcard *.h) $(BUILD)/generated
	$(CC) $(STRICT) $(CFLAGS) -I$(BUILD) -o $@ $(SOURCES) $(BUILD)/railhil/v1/*.pb.c $(LDLIBS)

# The same control law as FMUs for 64-bit Linux: brake.fmu is of FMI 2, and brake3.fmu of FMI 3.
LAW ?= brake.c
PLATFORM_2 = linux64
PLATFORM_3 = $(shell uname -m)-linux

.PHONY: fmu
fmu: $(BUILD)/brake.fmu $(BUILD)/brake3.fmu

$(BUILD)/brake.fmu: FMI = 2
$(BUILD)/brake3.fmu: FMI = 3
$(BUILD)/brake.fmu $(BUILD)/brake3.fmu: $(LAW) fmu.c variables.c describe.c $(wildcard *.h *.inc) $(BUILD)/generated
	rm -rf $@ $(BUILD)/fmi$(FMI)
	mkdir -p $(BUILD)/fmi$(FMI)/binaries/$(PLATFORM_$(FMI))
	$(CC) $(STRICT) $(CFLAGS) -DFMI=$(FMI) -I. -I$(BUILD) -shared -fPIC -fvisibility=hidden \
	  -o $(BUILD)/fmi$(FMI)/binaries/$(PLATFORM_$(FMI))/brake.so fmu.c variables.c $(LAW) -lm
	$(CC) $(STRICT) -DFMI=$(FMI) -I$(BUILD) -o $(BUILD)/describe$(FMI) describe.c variables.c
	$(BUILD)/describe$(FMI) >$(BUILD)/fmi$(FMI)/modelDescription.xml
	cd $(BUILD)/fmi$(FMI) && zip -q -r -X ../$(@F) .

# The generator finds the .options files, which bound every list and string, beside the .proto files.
$(BUILD)/generated: $(PROTOS) $(wildcard $(PROTO)/railhil/v1/*.options)
	mkdir -p $(BUILD)
	$(NANOPB_GENERATOR) -q -I $(PROTO) -D $(BUILD) $(PROTOS)
	touch $@

.PHONY: clean
clean:
	rm -rf $(BUILD)
