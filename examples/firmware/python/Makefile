# Generates the Python messages. Run the controller with PYTHONPATH set to the BUILD folder.
PROTO ?= ../../../proto/src/main/proto
BUILD ?= build
PYTHON ?= /usr/bin/python3

.PHONY: all lint clean

all:
	mkdir -p $(BUILD)
	protoc -I$(PROTO) --python_out=$(BUILD) $(PROTO)/railhil/v1/*.proto

lint:
	$(PYTHON) -m flake8 --max-line-length=100 *.py ../../units/*.py

clean:
	rm -rf $(BUILD)
