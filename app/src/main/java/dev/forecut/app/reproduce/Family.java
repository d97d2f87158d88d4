package dev.forecut.app.reproduce;

import dev.forecut.core.model.Bases;
import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.ForestMap;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Position;
import dev.forecut.core.model.Roads;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Simulations;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.WorkCalendar;
import dev.forecut.core.model.WorkingDays;
import dev.forecut.core.model.YearSoFar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's two families of instances, by their ranges of periods and of blocks in a period. */
public enum Family {
    SMALL(1, 6, 0, 5),
    LARGE(6, 26, 3, 6);

    /** What the paper does not say, as {@link #instance} settles it. */
    public static final String ASSUMPTIONS = """
            Blocks lie in six clusters in a 60 km square, with a deviation of 3 km around each centre. A block is carried into the
            next period with probability 0.3. Periods have 14 days and three rounds, and the workload tolerance is 0.2. Three machines
            of one system start on blocks of their own. Hours, lowbed and room on blocks are ample, and moves have Forecut's default
            speeds and costs.
            """;

    private static final int MACHINES = 3;
    private static final int CLUSTERS = 6;
    private static final int ROUNDS = 3;
    private static final double DAYS = 14;
    private static final double AMPLE = Double.POSITIVE_INFINITY;

    /** A synthetic case and its targets. */
    public record Instance(Family family, int number, ForestCase forest, List<Target> targets) {}

    private final int fewestPeriods;
    private final int mostPeriods;
    private final int fewestBlocks;
    private final int mostBlocks;

    Family(int fewestPeriods, int mostPeriods, int fewestBlocks, int mostBlocks) {
        this.fewestPeriods = fewestPeriods;
        this.mostPeriods = mostPeriods;
        this.fewestBlocks = fewestBlocks;
        this.mostBlocks = mostBlocks;
    }

    /** Depends on the seed, the family and the number alone. */
    public Instance instance(long seed, int number) {
        SplittableRandom random =
                new SplittableRandom(new SplittableRandom(seed).nextLong() + 1_000_003L * number + mostPeriods).split();
        int periods = random.nextInt(fewestPeriods, mostPeriods + 1);
        List<Target> targets = new ArrayList<>();
        int blocks = MACHINES;
        List<Integer> previous = List.of();
        for (int period = 0; period < periods; period++) {
            int count = random.nextInt(fewestBlocks, mostBlocks + 1);
            List<Integer> cut = new ArrayList<>(previous.stream()
                    .filter(block -> random.nextDouble() < 0.3)
                    .limit(count)
                    .toList());
            while (cut.size() < count) {
                cut.add(blocks++);
            }
            for (int block : cut) {
                targets.add(new Target(block, period, 0, random.nextInt(2000, 6001)));
            }
            previous = cut;
        }
        return new Instance(this, number, forest(random, periods, blocks), targets);
    }

    private static Settings.Moves moves() {
        Settings.Moves usual = Settings.Moves.DEFAULTS;
        return new Settings.Moves(
                usual.roadFactor(),
                usual.driveMaxKm(),
                usual.driveKmPerHour(),
                usual.lowbedKmPerHour(),
                usual.lowbedHandlingHours(),
                usual.lowbedCostPerHour(),
                0,
                0.2,
                ROUNDS);
    }

    private ForestCase forest(SplittableRandom random, int periods, int blockCount) {
        List<Position.Plane> centres = Stream.generate(
                        () -> new Position.Plane(random.nextDouble(60), random.nextDouble(60)))
                .limit(CLUSTERS)
                .toList();
        Map<Site, Position> positions = new HashMap<>();
        List<Block> blocks = new ArrayList<>();
        Random scatter = new Random(random.nextLong());
        for (int block = 0; block < blockCount; block++) {
            Position.Plane centre = centres.get(random.nextInt(CLUSTERS));
            positions.put(
                    Site.roadside(block),
                    new Position.Plane(
                            centre.xKm() + 3 * scatter.nextGaussian(), centre.yKm() + 3 * scatter.nextGaussian()));
            blocks.add(new Block(
                    "B" + (block + 1),
                    0,
                    0,
                    Integer.MAX_VALUE,
                    List.of(new Block.Harvesting(0, random.nextInt(20, 31), 0, 0)),
                    List.of(),
                    Set.of(),
                    Set.of(),
                    Block.NO_END));
        }
        return new ForestCase(
                new Settings(
                        Keyword.of(this),
                        "$",
                        new Settings.Rules(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0),
                        moves(),
                        new Settings.Costs(0, 0, 0, 0),
                        List.of(),
                        new Settings.Study(1, 0, Simulations.of(1), 0, 0, 0),
                        Map.of(),
                        List.of()),
                IntStream.rangeClosed(1, periods)
                        .mapToObj(period ->
                                new Period("P" + period, DAYS, AMPLE, AMPLE, ROUNDS, 1, 1, 1, 1, 1, period - 1))
                        .toList(),
                blocks,
                List.of("ctl"),
                IntStream.range(0, MACHINES)
                        .mapToObj(machine -> new Machine(
                                "M" + (machine + 1),
                                0,
                                machine,
                                Collections.nCopies(periods, 24 * DAYS),
                                2.0 + 0.1 * machine,
                                1,
                                0,
                                null,
                                null,
                                WorkingDays.USUAL))
                        .toList(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new Roads(positions, Map.of(), moves().roadFactor(), ForestMap.NONE),
                PlannerRules.NONE,
                YearSoFar.NOTHING,
                WorkCalendar.DEFAULTS,
                Bases.NONE);
    }
}
