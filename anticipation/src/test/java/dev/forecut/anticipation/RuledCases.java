package dev.forecut.anticipation;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Synthetic cases in format 2, with bans and held machines. */
public final class RuledCases {
    private RuledCases() {}

    public static CaseText inFormat2(CaseText text) {
        return text.file("case.yaml", text.files().get("case.yaml").replace("format: 1", "format: 2"));
    }

    public static Sequencing random(long seed, int mostPeriods, int mostBlocks, int mostMachines) {
        return withRules(
                SyntheticCases.problem(RandomCases.sequencing(seed, mostPeriods, mostBlocks, mostMachines)), seed);
    }

    /** Holds some machines on their start blocks, and bans some from other blocks. A target may be left with no machine. */
    public static Sequencing withRules(Sequencing plain, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        int kind = random.nextInt(3);
        List<Integer> held = new ArrayList<>();
        Map<Integer, Set<Integer>> bans = new HashMap<>();
        for (int machine = 0; machine < plain.machines(); machine++) {
            boolean isHeld = kind > 0 && random.nextBoolean();
            if (isHeld) {
                held.add(machine);
            }
            int oneIn = plain.fleet(plain.systemOf(machine)).length > 1 ? 5 : 20;
            for (int block = 0; block < plain.forest().blocks().size() && kind < 2; block++) {
                if (random.nextInt(oneIn) == 0 && !(isHeld && block == plain.startBlock(machine))) {
                    bans.computeIfAbsent(machine, key -> new HashSet<>()).add(block);
                }
            }
        }
        return with(plain, held, bans);
    }

    public static Sequencing with(Sequencing plain, List<Integer> held, Map<Integer, Set<Integer>> bans) {
        PlannerRules rules = new PlannerRules(
                false, false, 0, Map.of(), held, List.of(), Map.of(), Map.of(), List.of(), Map.of(), bans, List.of(),
                List.of());
        Conditions conditions = plain.conditions();
        return new Sequencing(
                new Conditions(plain.forest().withRules(rules), conditions.scenario(), conditions.start()),
                plain.targets());
    }
}
