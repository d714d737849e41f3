<edges>
  <edge id="line" from="start" to="end" speed="41.7" allow="rail"/>
</edges>
