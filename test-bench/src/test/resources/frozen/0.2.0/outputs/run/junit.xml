<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="railhil" tests="3" failures="1" errors="0">
  <testsuite name="A short run with each kind of event and check" file="inputs/scenario.yaml" time="0.031" tests="3" failures="1" errors="0">
    <testcase name="keeps moving" classname="scenario"></testcase>
    <testcase name="the lever moves" classname="scenario"></testcase>
    <testcase name="a check that fails" classname="scenario"><failure type="fail" message="first broken at 0.05 s; at 0.1 s, time_s was 0.1 (limit: &lt; 0.05)">first broken at 0.05 s; at 0.1 s, time_s was 0.1 (limit: &lt; 0.05)</failure></testcase><system-out>The drives cannot give the vehicle's effort curve between 94 and 128 km/h. At 113 km/h they give 189.8 of its 199.8 kN, limited by the motors' max_current_a. Doubt: the check "the lever moves" reads no signal of the plant.</system-out>
  </testsuite>
</testsuites>
