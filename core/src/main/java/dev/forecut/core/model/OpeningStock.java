package dev.forecut.core.model;

import java.io.Serializable;

/** Logs on hand when a period starts. */
public record OpeningStock(Site site, int product, double m3, double ageDays) implements Serializable {}
