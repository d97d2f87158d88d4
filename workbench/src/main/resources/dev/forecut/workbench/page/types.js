// What the server sends. PageState.java and the package view have the same records, with their meanings.

/** @import { Books, Forest, Plan, Ways } from "../report/types.js" */

/**
 * Times are days from the start of the first period's first day.
 *
 * @typedef {object} Case
 * @property {number} id
 * @property {string} name
 * @property {Forest} forest
 * @property {string | null} startDate
 * @property {number[]} periodDays when each period begins, and then when the last one ends
 * @property {{standingM3: number, closed: number[], deadline: number}[]} blocks
 * @property {{barred: number[], daysOff: [number, number][]}[]} crews
 */

/** @typedef {{machine: number, place: number}} At A stay, by its crew and its place among that crew's stays. */
/** @typedef {At & {period: number}} Spot Where a stay is to go. The place counts the crew's other stays. */
/** @typedef {[activity: "work" | "drive" | "lowbed", start: number, end: number, hours: number, m3: number]} Piece */

/**
 * A stay.
 *
 * @typedef {object} Bar
 * @property {number} block
 * @property {number} m3
 * @property {number} fromPeriod
 * @property {number} toPeriod
 * @property {boolean} isLocked
 * @property {boolean} isChanged
 * @property {Piece[]} pieces none if the year has no room for it
 */

/** @typedef {{machine: number, block: number, period: number, text: string}} Finding Each index is -1 if it is about none. */

/**
 * @typedef {object} Timetable
 * @property {boolean} isExact
 * @property {number | null} netProfit
 * @property {number} moveKm
 * @property {number} moves
 * @property {number} cutM3
 * @property {Bar[][]} crews
 * @property {Finding[]} findings
 * @property {string} late
 * @property {Pick<Plan, "targets" | "steps">} work
 */

/**
 * @typedef {object} Sheet
 * @property {number} id
 * @property {Timetable} timetable
 * @property {number | null} startNetProfit
 * @property {number | null} earlierNetProfit
 * @property {Books | null} books
 * @property {Ways | null} ways
 * @property {string} failure
 */

/**
 * @typedef {object} Proposal
 * @property {string} label
 * @property {string} sideEffects
 * @property {boolean} isExact
 * @property {number} netProfitChange
 * @property {number} moveKmChange
 * @property {number} newFindings
 * @property {number} mendedFindings
 * @property {{block: number, before: string, after: string, breaksLock: boolean}[]} changes
 * @property {Timetable | null} timetable
 */

/** @typedef {{header: string[], rows: string[][]}} Table */
/** @typedef {{sentences: string[], tables: Table[], proposals: Proposal[]}} Answer */
/** @typedef {"plan" | "improve" | "places" | "why" | "futures" | "compare" | "study" | "save"} JobKind */
/** @typedef {{id: number, block: number, isRunning: boolean, step: string, share: number | null, answer: Answer | null, failure: string}} Job */
/** @typedef {{id: number, name: string, origin: string, isOpen: boolean, undoLabel: string, redoLabel: string, savedIn: string, isSaved: boolean}} Draft */

/**
 * @typedef {object} State
 * @property {number} version
 * @property {number} revision
 * @property {string} changedBy
 * @property {number} caseId
 * @property {string[]} faults
 * @property {{text: string, details: string[], focus: At | null}} notice
 * @property {Draft[]} drafts
 * @property {{folder: string, name: string, source: string, figures: string, isRecommended: boolean}[]} plans
 * @property {Partial<Record<JobKind, Job>>} jobs
 * @property {Sheet | null} sheet null if the page already has it
 * @property {string[]} files
 */

export {};
