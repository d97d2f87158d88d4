# A small synthetic case: every name and figure is made up. Only "format" is required.
format: 2
name: Starter case (synthetic)
currency: $

# To plan from mid-year, name the first period that is still to come, and list what was cut before it in harvested.
# now: Thaw

rules:
  max_periods_per_block: 2       # periods in which one block may be cut; it need not be cut whole
  # max_blocks_per_period: 4     # blocks that may be cut in one period
  min_visit_m3: 500              # the least that a visit cuts
  capacity_reserve: 0.05         # share of machine hours that plans leave free for moves
  finish_started_blocks: true    # a block that is started is wholly cut, unless it is still being cut at the end
  unbroken_visits: true          # a block is cut in periods that follow each other, skipping those it is closed in

moves:
  road_factor: 1.3               # km of road for each straight km
  drive_max_km: 1                # up to here a machine moves on its own; farther, it needs the lowbed
  drive_km_per_hour: 4
  lowbed_km_per_hour: 40
  lowbed_handling_hours: 2       # loading and unloading, for each move
  lowbed_cost_per_hour: 150
  lowbed_unavailable_share: 0    # share of lowbed_hours that moves cannot use
  workload_tolerance: 1          # how far a machine may fall below an even share of work; 1 is any distance
  rounds: 4                      # stops that a machine can make in a period
  lowbeds: 1                     # lowbed moves that can go on at once

# With a start, every schedule also gets a calendar with dates and times.
calendar:
  start: 2027-01-04              # the date on which the first period begins
  working_days: [Mon, Tue, Wed, Thu, Fri]   # a machine's hours in a period are spread evenly over these
  shift_start: "06:00"           # when its day begins, in local time

costs:
  haul_per_m3: 3                 # the fixed part of hauling
  haul_per_m3_km: 0.1            # the part that grows with distance
  roadside_per_m3_day: 0.01      # holding wood at roadside
  write_off_per_m3: 5            # getting rid of wood
  standby_per_hour: 20           # each hour that a machine has and spends neither working nor moving

# Random factors that multiply what the tables say. cv is the standard deviation as a share of the mean.
# correlation ties the draws of different blocks, machines, mills or goods together, and autocorrelation those of periods.
uncertainty:
  - {parameter: standing_volume, distribution: normal, cv: 0.08, correlation: 0.3}
  - {parameter: productivity, distribution: triangular, min: 0.85, mode: 1, max: 1.1}
  - {parameter: price, distribution: lognormal, cv: 0.1, autocorrelation: 0.7, only: [lumber]}

study:
  seed: 1                        # the same seed gives the same results
  candidates: 4                  # sampled scenarios that each get a plan
  simulations: 100               # scenarios that every plan is replayed in
  feasibility_scenarios: 10      # of those, how many its machines are sequenced in again
  gap: 0.01                      # a plan is good enough within this share of the best possible
