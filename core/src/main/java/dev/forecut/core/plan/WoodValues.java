package dev.forecut.core.plan;

/** What a m³ cut on a block in a period is worth at the roadside, before the cost of cutting it. */
public interface WoodValues {
    double perM3(int block, int period);
}
