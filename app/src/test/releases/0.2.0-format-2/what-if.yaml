format: 1
name: What if (synthetic)
base: case
settings:
  study: {candidates: 0, simulations: 5, feasibility_scenarios: 0}
variants:
  - name: fewer rules
    settings:
      rules: {unbroken_visits: false}
    drop: {table: bans}
    scale: {table: harvest_limits, column: max_m3, by: +5%}
