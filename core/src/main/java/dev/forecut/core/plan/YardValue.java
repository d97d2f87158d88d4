package dev.forecut.core.plan;

import java.io.Serializable;

/** What the next fresh m³ of a product in a mill's yard would add to a plan's profit. */
public record YardValue(int mill, int product, int period, double perM3) implements Serializable {}
