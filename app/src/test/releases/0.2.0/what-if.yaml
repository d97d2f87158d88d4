format: 1
name: What if (synthetic)
base: case
settings:
  study: {candidates: 0, simulations: 5, feasibility_scenarios: 0}
variants:
  - name: lean
    settings:
      rules: {min_visit_m3: null}
    tables:
      closures: case/closures.csv
    drop: {table: purchases}
grid:
  prices:
    - {name: low, scale: {table: markets, column: price, by: -10%, where: {kind: spot}}}
