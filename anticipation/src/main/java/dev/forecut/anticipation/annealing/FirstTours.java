package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.scoring.CrewWalk;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import dev.forecut.scoring.Tours;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A greedy construction heuristic that gives a search its first plan. In each period, the crew that is ready first
 * takes a target of its system. It prefers a target on its current block or one that a rule forces, and then the
 * nearest. The limits on hours, moves and machines per block are kept, and targets that do not fit are left out.
 */
public final class FirstTours {
    private final Operations operations;
    private final VisitLimits limits;
    private final BitSet isForced = new BitSet();
    private final List<CrewWalk> walks;
    private final Map<CutKey, Double> leftM3 = new LinkedHashMap<>();
    private double lowbedHours;

    private FirstTours(Operations operations) {
        this.operations = operations;
        limits = new VisitLimits(operations.conditions());
        IntStream.range(0, operations.blocks()).filter(limits::isDue).forEach(isForced::set);
        walks = Stream.generate(() -> new CrewWalk(operations))
                .limit(operations.machines())
                .toList();
    }

    public static Tours of(Operations operations, List<Target> targets) {
        FirstTours first = new FirstTours(operations);
        Scorer scorer = new Scorer(operations, List.of());
        for (int period = 0; period < operations.periods(); period++) {
            first.fill(period, targets, scorer);
        }
        return scorer.tours();
    }

    private void fill(int period, List<Target> targets, Scorer scorer) {
        leftM3.clear();
        targets.stream()
                .filter(target -> target.period() == period)
                .forEach(target -> leftM3.put(target.key(), target.m3()));
        lowbedHours = operations.lowbedHours(period);
        List<Integer> ready = new ArrayList<>();
        for (int machine = 0; machine < walks.size(); machine++) {
            walks.get(machine).begin(machine, period, scorer.start(machine, period));
            ready.add(machine);
        }
        while (!ready.isEmpty()) {
            Integer machine = Collections.min(
                    ready,
                    Comparator.comparingDouble((Integer each) -> walks.get(each).clock())
                            .thenComparing(each -> !leftM3.containsKey(
                                    new CutKey(walks.get(each).standsOn(), period, operations.systemOf(each)))));
            if (!takeTarget(machine, period)) {
                ready.remove(machine);
            }
        }
        for (int machine = 0; machine < walks.size(); machine++) {
            scorer.set(machine, period, walks.get(machine).tour());
        }
        scorer.keep();
    }

    private boolean takeTarget(int machine, int period) {
        CrewWalk walk = walks.get(machine);
        double hours = operations.plannedHours(machine, period);
        Optional<CutKey> chosen = leftM3.keySet().stream()
                .filter(key -> key.system() == operations.systemOf(machine)
                        && walk.roomM3(key.block(), 0, hours) >= Target.TOKEN_M3)
                .filter(key -> key.block() == walk.standsOn()
                        || (walk.lowbedHours(key.block()) <= lowbedHours && hasRoom(key.block())))
                .min(Comparator.comparing((CutKey key) -> key.block() != walk.standsOn() && !isForced.get(key.block()))
                        .thenComparingDouble(key -> operations.moveHours(walk.standsOn(), key.block())));
        chosen.ifPresent(key -> {
            double wantedM3 = Objects.requireNonNull(leftM3.remove(key));
            double m3 = Math.min(wantedM3, walk.roomM3(key.block(), 0, hours));
            if (wantedM3 - m3 >= Target.TOKEN_M3) {
                leftM3.put(key, wantedM3 - m3);
            }
            lowbedHours -= walk.lowbedHours(key.block());
            walk.stop(key.block(), 0, m3, walk.nextRound(), Tour.NO_ROW);
        });
        return chosen.isPresent();
    }

    private boolean hasRoom(int block) {
        return walks.stream().filter(walk -> walk.standsOn() == block).count() < operations.maxMachines(block);
    }
}
