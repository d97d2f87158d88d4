format: 2
name: Starter case (synthetic)
currency: $
now: Thaw
rules:
  max_periods_per_block: 2
  min_visit_m3: 500
  capacity_reserve: 0.05
  finish_started_blocks: true
  unbroken_visits: true
moves:
  road_factor: 1.3
  drive_max_km: 1
  drive_km_per_hour: 4
  lowbed_km_per_hour: 40
  lowbed_handling_hours: 2
  lowbed_cost_per_hour: 150
  lowbed_unavailable_share: 0
  workload_tolerance: 1
  rounds: 4
  lowbeds: 1
calendar:
  start: 2027-01-04
  working_days: [Mon, Tue, Wed, Thu, Fri]
  shift_start: "06:00"
costs:
  haul_per_m3: 3
  haul_per_m3_km: 0.1
  roadside_per_m3_day: 0.01
  write_off_per_m3: 5
  standby_per_hour: 20
uncertainty:
  - {parameter: standing_volume, distribution: normal, cv: 0.08, correlation: 0.3}
  - {parameter: productivity, distribution: triangular, min: 0.85, mode: 1, max: 1.1}
  - {parameter: price, distribution: lognormal, cv: 0.1, autocorrelation: 0.7, only: [lumber]}
study:
  seed: 1
  candidates: 4
  simulations: 100
  feasibility_scenarios: 10
  gap: 0.01
