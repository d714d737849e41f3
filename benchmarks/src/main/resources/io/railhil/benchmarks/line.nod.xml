<nodes>
  <node id="start" x="0" y="0"/>
  <node id="end" x="100000" y="0"/>
</nodes>
