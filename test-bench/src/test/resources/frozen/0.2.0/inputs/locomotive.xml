<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up traction and brake unit of a four-axle locomotive. Times are in microseconds. -->
<device host-name="unit" type="example">
  <bus-interface-list>
    <bus-interface network-id="1" name="consist">
      <telegram name="ToBrake" com-id="2010" data-set-id="1010" type="sink">
        <pd-parameter cycle="10000" timeout="100000"/>
        <source id="1"><sdt-parameter smi1="2010" udv="1" n-rxsafe="3"/></source>
      </telegram>
      <telegram name="FromBrake" com-id="2011" data-set-id="1011" type="source">
        <pd-parameter cycle="10000" timeout="100000"/>
        <destination id="1"><sdt-parameter smi1="2011" udv="1" n-rxsafe="3"/></destination>
      </telegram>
      <telegram name="ToTraction" com-id="2020" data-set-id="1020" type="sink">
        <pd-parameter cycle="10000" timeout="100000"/>
      </telegram>
      <telegram name="FromTraction" com-id="2021" data-set-id="1021" type="source">
        <pd-parameter cycle="10000" timeout="100000"/>
      </telegram>
    </bus-interface>
  </bus-interface-list>
  <data-set-list>
    <data-set name="Cab" id="1001">
      <element name="throttle" type="REAL32"/>
      <element name="brake" type="REAL32"/>
      <element name="electricBrake" type="REAL32"/>
      <element name="direction" type="INT8"/>
      <element name="emergency" type="ANTIVALENT8"/>
      <element name="parking" type="BOOL8"/>
      <element name="protectionOff" type="BOOL8"/>
      <element name="run" type="UINT8"/>
      <element name="hauling" type="BOOL8"/>
      <element name="pipe" type="UINT16" unit="bar" scale="0.001"/>
      <element name="inertia" type="REAL32" unit="kg"/>
    </data-set>
    <data-set name="Axle" id="1002">
      <element name="speed" type="REAL32" unit="m/s"/>
      <element name="cylinder" type="REAL32" unit="bar"/>
    </data-set>
    <data-set name="ToBrake" id="1010">
      <element name="cab" type="1001"/>
      <element name="axles" type="1002" array-size="4"/>
      <element name="reservoir" type="REAL32" unit="bar"/>
      <element name="mass" type="REAL32" unit="kg"/>
      <element name="tractionAge" type="UINT32"/>
      <element name="traction" type="REAL32" unit="N"/>
      <element name="achieved" type="REAL32" array-size="4" unit="N"/>
      <element name="available" type="REAL32" array-size="4" unit="N"/>
      <element name="settled" type="BOOL8"/>
      <element name="fadeSoon" type="BOOL8"/>
      <element name="fading" type="BOOL8"/>
      <element name="spare" type="UINT8"/>
      <element name="sdt" type="UINT8" array-size="16"/>
    </data-set>
    <data-set name="FromBrake" id="1011">
      <element name="cylinder" type="REAL32" array-size="4" unit="bar"/>
      <element name="pipeReduction" type="REAL32" unit="bar"/>
      <element name="request" type="REAL32" unit="N"/>
      <element name="diagnostics" type="UINT32"/>
      <element name="hold" type="UINT16"/>
      <element name="vent" type="UINT16"/>
      <element name="cutOut" type="BOOL8"/>
      <element name="inhibit" type="BOOL8"/>
      <element name="holding" type="BOOL8"/>
      <element name="sand" type="BOOL8"/>
      <element name="sdt" type="UINT8" array-size="16"/>
    </data-set>
    <data-set name="ToTraction" id="1020">
      <element name="cab" type="1001"/>
      <element name="axles" type="1002" array-size="4"/>
      <element name="speed" type="REAL32" array-size="4" unit="m/s"/>
      <element name="flux" type="REAL32" array-size="4" unit="A"/>
      <element name="torque" type="REAL32" array-size="4" unit="A"/>
      <element name="temperature" type="REAL32" array-size="4" unit="degC"/>
      <element name="link" type="REAL32" array-size="4" unit="V"/>
      <element name="line" type="REAL32" unit="V"/>
      <element name="power" type="REAL32" unit="W"/>
      <element name="brakeAge" type="UINT32"/>
      <element name="brakeRequest" type="REAL32" unit="N"/>
      <element name="inhibit" type="BOOL8"/>
    </data-set>
    <data-set name="FromTraction" id="1021">
      <element name="flux" type="REAL32" array-size="4" unit="A"/>
      <element name="torque" type="REAL32" array-size="4" unit="A"/>
      <element name="slip" type="REAL32" array-size="4" unit="Hz"/>
      <element name="achieved" type="REAL32" array-size="4" unit="N"/>
      <element name="available" type="REAL32" array-size="4" unit="N"/>
      <element name="traction" type="REAL32" unit="N"/>
      <element name="diagnostics" type="UINT32"/>
      <element name="enable" type="UINT8"/>
      <element name="isolated" type="UINT8"/>
      <element name="settled" type="BOOL8"/>
      <element name="fadeSoon" type="BOOL8"/>
      <element name="fading" type="BOOL8"/>
      <element name="sand" type="BOOL8"/>
    </data-set>
  </data-set-list>
</device>
