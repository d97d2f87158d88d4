// The data that StudyData.java and SinglePlanData.java write into a page. Blocks, periods and machines are named by their indexes.

/**
 * @typedef {object} Criterion
 * @property {string} key
 * @property {string} title
 * @property {"TT" | "TB" | "both"} level
 * @property {string} unit
 * @property {number} decimals
 * @property {string} meaning
 * @property {boolean} isShare
 * @property {boolean} higherIsBetter
 * @property {number} weight
 */

/** @typedef {{name: string}} Place */
/** @typedef {{kind: "BLOCK" | "MILL" | "BASE", index: number, name: string}} Spot */

/**
 * A crew that starts at a base or a mill stands on a parking there. A parking has a block's number, so that moves can leave it, but
 * is never shown as a block. Parkings come last.
 *
 * @typedef {Place & {parkingAt: Spot | null}} Block
 */

/**
 * @typedef {object} Crew
 * @property {string} name
 * @property {number} start the block that it stands on now
 * @property {number[]} hours by period, whether or not it is hired
 * @property {Spot | null} home
 * @property {boolean} isForHire
 * @property {{days: number, dates: string[]}} daysOff from now on
 */

/**
 * What a plan comes to for one crew.
 *
 * @typedef {object} CrewTotals
 * @property {number} m3
 * @property {number} moves
 * @property {number} moveKm
 * @property {number} longestMoveKm
 * @property {number} campShifts
 * @property {number} travel
 * @property {number} hire
 */

/** @typedef {{from: number, to: number, km: number, stretches: number[]}} Way A stretch taken backward is the complement of its index. */

/**
 * A position is km east and north, or empty. A line is metres east and north: its first point, and then the step to each next one.
 *
 * @typedef {object} MapData
 * @property {{at: number[], rings: number[][]}[]} blocks
 * @property {number[][]} mills their positions
 * @property {number[][]} bases their positions
 * @property {{lines: number[][], lacksShortOnes: boolean}} roads
 * @property {number[][]} bridges
 * @property {Ways} travelled
 */

/**
 * @typedef {object} Ways
 * @property {number[][]} stretches the lines that the ways are made of
 * @property {Way[]} ways one for each move from block to block that some plan makes
 */

/**
 * @typedef {object} Step
 * @property {number} machine
 * @property {number} period
 * @property {number} from
 * @property {number} block
 * @property {"stay" | "drive" | "lowbed"} move
 * @property {number} moveHours
 * @property {number} workHours
 * @property {number} m3
 */

/** @typedef {"BROKEN" | "BINDS" | "KEPT"} State */
/** @typedef {{leastM3: number | null, mostM3: number | null, usedM3: number}} Volumes */
/** @typedef {{block: number, period: number, missingM3: number}} Due */

/**
 * @typedef {object} RuleLine
 * @property {"DEADLINES" | "LIMITS" | "MILLS" | "VISITS"} topic
 * @property {string} title
 * @property {string} source
 * @property {State} state
 * @property {Volumes | null} volumes null if it is summed up over the blocks
 * @property {number} missingM3
 * @property {string} remark
 * @property {{keptShare: number, meanMissingM3: number} | null} futures null if no replay can break it
 */

/**
 * @typedef {object} RoadLine
 * @property {string} name
 * @property {State} state
 * @property {string} ready
 * @property {string} firstNeeded empty if it is not built
 * @property {number} cost
 * @property {string[]} served
 * @property {string[]} uncut
 * @property {boolean} wasBuilt before now
 */

/**
 * @typedef {object} Rules
 * @property {number} brokenM3
 * @property {string[]} broken
 * @property {string} binding
 * @property {RuleLine[]} lines the most pressing first
 * @property {RoadLine[]} roads
 * @property {Due[]} deadlines
 */

/** @typedef {{road: string, roadReady: number, closedToCutting: number[], closedToHauling: number[]}} Access */

/**
 * What was planned is null where no previous plan covers it.
 *
 * @typedef {object} Progress
 * @property {{name: string, plannedM3: number | null, harvestedM3: number}[]} periods those of the past
 * @property {{name: string, plannedM3: number | null, harvestedM3: number, aheadM3: number | null, leftM3: number}[]} blocks
 * @property {{block: number, period: number, m3: number}[]} cuts
 */

/**
 * @typedef {object} Change
 * @property {"DROPPED" | "ADDED" | "RESIZED"} kind
 * @property {string} block
 * @property {string} period
 * @property {string} system
 * @property {string} machine empty unless it is a system of its own
 * @property {number} beforeM3
 * @property {number} afterM3
 * @property {string} reason
 */

/**
 * @typedef {object} Changes
 * @property {string} sentence
 * @property {Change[]} lines
 * @property {{machine: string, block: string, period: string, crews: string[], reason: string}[]} lostStops
 * @property {string} previous the name of the plan that it is set against
 */

/**
 * One product at one mill.
 *
 * @typedef {object} Yard
 * @property {number} mill
 * @property {number} product
 * @property {number} openingM3 now
 * @property {number[]} deliveredM3
 * @property {number[]} boughtM3
 * @property {number[]} usedM3
 * @property {number[]} writtenOffM3
 * @property {number[]} closingM3
 */

/**
 * A plan's accounts in the expected scenario. Here and in a yard, a list of amounts has one for each period from now on.
 *
 * @typedef {object} Books
 * @property {{key: string, amounts: number[]}[]} budget
 * @property {number} netProfit
 * @property {{m3: number[], pay: number[]}[]} crews by machine; empty without a schedule
 * @property {Yard[]} yards
 * @property {{mill: number, good: number, products: number[], owed: number[], delivered: number[], missing: number[]}[]} orders a mill's contracts for a good, with the products that can fill them
 * @property {[standingM3: number, cutM3: number, costPerM3: number | null, marginPerM3: number | null, reason: number][]} blocks without the parkings
 * @property {string[]} reasons why blocks are left; that of a block that is cut is empty
 * @property {[block: number, mill: number, period: number, m3: number][]} hauls
 */

/**
 * @typedef {object} Plan
 * @property {string} name
 * @property {{block: number, period: number, m3: number}[]} targets
 * @property {Step[]} steps
 * @property {{roadsideM3: number, yardM3: number, ageDays: number}[]} wood by period; the age is -1 if none is used
 * @property {{name: string, delivered: number, missing: number}[]} deliveries
 * @property {{machine: number, first: number, last: number}[]} contracts
 * @property {string} hiring
 * @property {CrewTotals[]} crews by machine
 * @property {Books} books
 * @property {boolean} [isHired] whether the steps and the contracts are those of the study's `hired`
 * @property {Rules | null} rules null in a case of format 1
 * @property {Changes | null} changes null without a previous plan
 */

/** @typedef {Pick<Plan, "name" | "targets" | "steps" | "isHired"> & {books: Pick<Books, "hauls">}} MappedPlan What the map needs of a plan. */

/**
 * How a study judged a plan.
 *
 * @typedef {object} Judgement
 * @property {"feasible" | "infeasible" | "unknown"} verdict
 * @property {boolean} isEligible whether it may be recommended
 * @property {string} refusal why not, in a few words
 * @property {string} refusalReason the same as a sentence
 * @property {Record<string, number>} values by criterion
 * @property {boolean} isNonDominated
 * @property {number | null} finalGap null if no bound was proved
 * @property {number} moveKm
 * @property {number} simulations how many futures it was replayed in
 * @property {number} longestMoveKm
 * @property {number} firstShare
 * @property {number[]} centralWeights
 * @property {string} origin
 * @property {string} feedback
 * @property {string[]} causes
 * @property {{name: string, amount: number}[]} accounts
 * @property {number[]} histogram
 * @property {number[]} percentiles the 5th, 50th and 95th
 * @property {{story: string, cutM3: number[], stockM3: number[]}} badYear what was done in it, by period
 */

/** @typedef {Plan & Judgement} Candidate */

/**
 * The case, which is alike for all plans.
 *
 * @typedef {object} Forest
 * @property {string} currency
 * @property {string[]} periods the past too
 * @property {number[]} days by period
 * @property {string[]} goods
 * @property {number[]} logProducts the goods that are logs
 * @property {number} now the first period that is still to come
 * @property {Progress | null} progress null on the first day
 * @property {Block[]} blocks
 * @property {Access[]} access by block, without the parkings; empty in a case of format 1
 * @property {(Place & {hasYard: boolean, leastStockM3: number[]})[]} mills the least stock is by period
 * @property {Place[]} bases
 * @property {MapData} map
 * @property {Crew[]} machines
 */

/**
 * @typedef {object} Comparison
 * @property {number} shown the plan to show first
 * @property {string} recommended
 * @property {(Pick<Plan, "steps" | "contracts" | "hiring" | "crews"> & {differs: boolean}) | null} hired its work under its contracts
 * @property {Criterion[]} criteria
 * @property {string[]} smaaCriteria
 * @property {{name: string, low: number, mean: number, high: number}[]} drivers
 * @property {boolean} isUncertain whether the case lists anything as uncertain
 * @property {number[]} bins the edges of the histograms
 * @property {Candidate[]} plans
 */

/** @typedef {Forest & Comparison} Study */

/** @typedef {{block: number, m3: number, fromPeriod: number, toPeriod: number, isLocked: boolean}} Stay An unstated period is -1. */
/** @typedef {{machine: number, stay: Stay}} SequenceRow */
/** @typedef {{forest: Forest, plan: Plan, sequence: SequenceRow[]}} SinglePlan */

export {};
