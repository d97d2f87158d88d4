# A synthetic boreal company: every name, figure, shape and road is made up.
# April and May are the spring thaw: only the Esker sector stays open, and trucks are few. Muskeg is cut on frozen ground only.
# The company runs two sawmills and sells its pulpwood to another company's mill.
# Crews 1 and 2 are its own. Crews 3 and 4 are contractors: Crew 3 is signed until March, and the plan decides the rest.
# Each crew drives to work from its home, or stays in camp where that is cheaper. None works on the holidays in time_off.csv.
# Its rules: an allowable cut, a cap for the Esker watershed, two burnt blocks to salvage by August, a spur to build
# to the steep blocks, which Crew 3 may not work on, logs in stock before the thaw, and two weeks' shutdown at Lakeside.
format: 3
name: Boreal demo (synthetic)
currency: CAD
gis:
  blocks: {file: gis/blocks.geojson, name: block}
  mills: {file: gis/mills.geojson, name: mill}
  roads: {file: gis/roads.geojson}
rules:
  max_periods_per_block: 3
  max_blocks_per_period: 5
  min_visit_m3: 1500
  capacity_reserve: 0.04
  finish_started_blocks: true
moves:
  drive_max_km: 1.6
  lowbed_cost_per_hour: 210
  lowbed_handling_hours: 3
  lowbed_unavailable_share: 0.2
  workload_tolerance: 0.45
  rounds: 3
  lowbeds: 1
calendar:
  start: 2027-01-01
  zone: America/Toronto
  working_days: [Mon, Tue, Wed, Thu, Fri, Sat]
costs:
  haul_per_m3: 3.8
  haul_per_m3_km: 0.1
  roadside_per_m3_day: 0.01
  write_off_per_m3: 5
  standby_per_hour: 45
uncertainty:
  - {parameter: standing_volume, distribution: normal, cv: 0.08}
  - {parameter: productivity, distribution: triangular, min: 0.9, mode: 1.02, max: 1.08, autocorrelation: 0.9}
  - {parameter: haul_capacity, distribution: uniform, min: 0.6, max: 1.4, only: [Apr, May], autocorrelation: 0.7}
  - {parameter: mill_capacity, distribution: normal, cv: 0.04}
  - {parameter: price, distribution: lognormal, cv: 0.1, autocorrelation: 0.8, correlation: 0.8, only: [lumber, studs]}
  - {parameter: demand, distribution: normal, cv: 0.1, autocorrelation: 0.5}
study:
  seed: 1
  candidates: 10
  simulations: auto
  gap: 0.01
  # The manager gives up to 0.4% of the profit for a plan that keeps the rules more often.
  indifference: 0.004
