package dev.forecut.core.model;

import java.util.List;

/** The values of a case that may be uncertain. */
public enum Parameter {
    STANDING_VOLUME(Subject.BLOCK),
    STUMPAGE(Subject.BLOCK),
    PRODUCTIVITY(Subject.PERIOD),
    HARVEST_COST(Subject.PERIOD),
    HAUL_COST(Subject.PERIOD),
    HAUL_CAPACITY(Subject.PERIOD),
    LOWBED_HOURS(Subject.PERIOD),
    MACHINE_HOURS(Subject.MACHINE),
    MILL_CAPACITY(Subject.MILL),
    YARD_CAPACITY(Subject.MILL),
    PRICE(Subject.GOOD),
    DEMAND(Subject.GOOD);

    /** What a draw is for. All but blocks have a draw for each period. */
    public enum Subject {
        BLOCK,
        PERIOD,
        MACHINE,
        MILL,
        GOOD
    }

    private final Subject subject;

    Parameter(Subject subject) {
        this.subject = subject;
    }

    public Subject subject() {
        return subject;
    }

    public boolean variesByPeriod() {
        return subject != Subject.BLOCK;
    }

    /** The name of each series of draws. A parameter of the period alone has one series, with an empty name. */
    public List<String> seriesNames(ForestCase forest) {
        return switch (subject) {
            case BLOCK -> forest.blocks().stream().map(Block::name).toList();
            case PERIOD -> List.of("");
            case MACHINE -> forest.machines().stream().map(Machine::name).toList();
            case MILL -> forest.mills().stream().map(Mill::name).toList();
            case GOOD -> forest.goods();
        };
    }

    /** The number of draws in a series. */
    public int seriesLength(ForestCase forest) {
        return variesByPeriod() ? forest.periods().size() : 1;
    }

    /** The name by which {@code only} selects a draw. */
    public String selector(ForestCase forest, String seriesName, int period) {
        return subject == Subject.PERIOD ? forest.period(period).name() : seriesName;
    }
}
