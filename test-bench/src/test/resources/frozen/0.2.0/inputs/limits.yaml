format: railhil-limits/1
limits:
  EFFORT: 30
  ROLLBACK: 1
