package dev.forecut.api;

/**
 * A target on which a plan differs from the previous one. A plan without it has 0.
 *
 * @param block its name
 * @param period its name
 * @param system its name
 * @param beforeM3 in the previous plan
 * @param afterM3 in the new one
 */
public record PlanChange(String block, String period, String system, double beforeM3, double afterM3) {}
