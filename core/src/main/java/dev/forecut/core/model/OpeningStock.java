package dev.forecut.core.model;

import java.io.Serializable;

/** Logs on hand in the first period. */
public record OpeningStock(Site site, int product, double m3, double ageDays) implements Serializable {}
