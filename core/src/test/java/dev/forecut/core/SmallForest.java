package dev.forecut.core;

import dev.forecut.core.model.Bases;
import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.ForestMap;
import dev.forecut.core.model.Freshness;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Position;
import dev.forecut.core.model.Roads;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Simulations;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.WorkCalendar;
import dev.forecut.core.model.WorkingDays;
import dev.forecut.core.model.YearSoFar;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A case that is built without any file. It has four periods, of which the second makes moves twice as slow. Blocks A, B and C lie at 0, 40
 * and 40.5 km, and B is closed in the third period. Machines M0 and M1 cut 10 m³ an hour on each, but M1 is half as quick and is banned
 * from C. M2 has a system that can cut only C. Each machine has 100 hours in a period, of which a tenth is the reserve.
 */
public final class SmallForest {
    public static final int A = 0;
    public static final int B = 1;
    public static final int C = 2;

    private static final List<Double> HOURS = List.of(100.0, 100.0, 100.0, 100.0);
    private static final Block.Harvesting CTL = new Block.Harvesting(0, 10, 12, 0);

    private SmallForest() {}

    public static Conditions asStated() {
        return new Conditions(forest(), Scenario.AS_STATED);
    }

    private static ForestCase forest() {
        return new ForestCase(
                new Settings(
                        "Small",
                        "$",
                        new Settings.Rules(99, 99, 0, 0.1),
                        Settings.Moves.DEFAULTS,
                        new Settings.Costs(0, 0, 0, 0),
                        List.of(),
                        new Settings.Study(1, 0, Simulations.of(1), 1, 0.01, 0),
                        Map.of(),
                        List.of()),
                List.of(period(0, 1), period(1, 2), period(2, 1), period(3, 1)),
                List.of(
                        block("A", Set.of(), CTL),
                        block("B", Set.of(2), CTL),
                        block("C", Set.of(), CTL, new Block.Harvesting(1, 4, 30, 0))),
                List.of("ctl", "cable"),
                List.of(
                        new Machine("M0", 0, A, HOURS, 1, 1, 0, null, null, WorkingDays.USUAL),
                        new Machine("M1", 0, A, HOURS, 0.5, 1, 0, null, null, WorkingDays.USUAL),
                        new Machine("M2", 1, C, HOURS, 1, 1, 1, null, null, WorkingDays.USUAL)),
                List.of("logs"),
                List.of(new Freshness(List.of())),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new Roads(
                        Map.of(
                                Site.roadside(A), new Position.Plane(0, 0),
                                Site.roadside(B), new Position.Plane(40, 0),
                                Site.roadside(C), new Position.Plane(40.5, 0)),
                        Map.of(),
                        1,
                        ForestMap.NONE),
                withBans(Map.of(1, Set.of(C))),
                YearSoFar.NOTHING,
                WorkCalendar.DEFAULTS,
                Bases.NONE);
    }

    private static PlannerRules withBans(Map<Integer, Set<Integer>> bans) {
        return new PlannerRules(
                false, false, 0, Map.of(), List.of(), List.of(), Map.of(), Map.of(), List.of(), Map.of(), bans,
                List.of(), List.of());
    }

    private static Period period(int place, double moveFactor) {
        double any = Double.POSITIVE_INFINITY;
        return new Period("P" + place, 10, any, any, 3, 1, 1, 1, moveFactor, 1, place);
    }

    private static Block block(String name, Set<Integer> closed, Block.Harvesting... ways) {
        return new Block(
                name, 5, 0, 2, List.of(ways), List.of(new Block.Volume(0, 5000)), closed, closed, Block.NO_END);
    }
}
