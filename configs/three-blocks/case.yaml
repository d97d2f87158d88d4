# A synthetic case, small enough to work by hand: see docs/methods/worked-example.md.
format: 1
name: Three blocks (synthetic)
moves:
  road_factor: 1
costs:
  haul_per_m3_km: 0.1
uncertainty:
  - {parameter: productivity, distribution: uniform, min: 0.9, max: 1.1}
study:
  candidates: 4
  simulations: 100
