package dev.forecut.core.plan;

import dev.forecut.core.model.Site;

/** Takes one period's orders, in an order in which they can be carried out. What is not ordered anywhere is kept. */
public interface Flows {
    void haul(int block, int mill, int lot, double m3);

    void buy(int offer, double m3);

    void process(int mill, int lot, double m3);

    void sellLogs(int line, int lot, double m3);

    /** From whatever was processed at the line's mill, and is fresh enough. */
    void sellOutput(int line, double units);

    void writeOff(Site site, int lot, double m3);
}
