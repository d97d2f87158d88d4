package dev.forecut.workbench.drafts;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.evaluation.Words;
import dev.forecut.planning.study.LivePlanner;
import dev.forecut.scoring.Ripple;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes edits to one sequence. Each gives a new sequence, or a {@link Refusal} that says why it is not allowed. */
public final class Editor {
    /** The smallest volume that a stay may have. */
    private static final double LEAST_M3 = 1;

    private static final int MOST_NAMED = 3;

    /**
     * A sequence after an edit.
     *
     * @param label what was done, as a phrase such as "Move T22 to Liard in Feb"
     * @param sideEffects what else had to change, as sentences
     * @param focus the stay that the edit was about, or null if there is none now
     */
    public record Edited(Sequence sequence, String label, String sideEffects, Edit.@Nullable At focus) {}

    private final Conditions expected;
    private final ForestCase forest;
    private final LivePlanner planner;
    private final Sequence sequence;

    public Editor(Conditions expected, LivePlanner planner, Sequence sequence) {
        this.expected = expected;
        this.planner = planner;
        this.sequence = sequence;
        forest = expected.forest();
    }

    public Edited apply(Edit edit) {
        if (edit instanceof Edit.Move move) {
            return move(move.stay(), move.to());
        } else if (edit instanceof Edit.BringIn bring) {
            Edit.Spot to = bring.to();
            return settled(
                    inserted(sequence, standing(bring.block(), to), to),
                    where -> "Give " + name(bring.block()) + " to " + where,
                    new Edit.At(to.machine(), to.place()));
        } else if (edit instanceof Edit.Replace replace) {
            return replace(replace.stay(), replace.block());
        } else if (edit instanceof Edit.Swap swap) {
            return swap(swap.one(), swap.other());
        } else if (edit instanceof Edit.TakeOut out) {
            int block = unlocked(out.stay()).block();
            return settled(replaced(sequence, out.stay(), List.of()), where -> "Take out " + name(block), null);
        } else if (edit instanceof Edit.Split split) {
            return split(split.stay(), split.m3());
        } else if (edit instanceof Edit.Resize resize) {
            return resize(resize.stay(), resize.m3(), resize.toPeriod());
        } else if (edit instanceof Edit.Lock lock) {
            Stay stay = stay(lock.stay());
            return new Edited(
                    replaced(sequence, lock.stay(), List.of(stay.locked(lock.isLocked()))),
                    (lock.isLocked() ? "Lock " : "Unlock ") + name(stay.block()),
                    "",
                    lock.stay());
        }
        Edit.At from = ((Edit.CloseGaps) edit).stay();
        int block = unlocked(from).block();
        return settled(
                pulledUp(
                        sequence,
                        from,
                        sequence.of(from.machine()).size(),
                        forest.periods().size()),
                where -> "Close the gaps from " + name(block) + " on",
                from);
    }

    private Edited move(Edit.At from, Edit.Spot to) {
        Stay stay = unlocked(from);
        Stay moved = placed(stay.block(), stay.m3(), to);
        Sequence rest = replaced(sequence, from, List.of());
        if (to.machine() == from.machine() && to.place() > from.place()) {
            // The stays that the moved stay jumps over start earlier, in the time that it frees. The moved stay shifts
            // earlier with them, unless it was dropped into a gap after them.
            int freed = stay.toPeriod() - stay.fromPeriod() + 1;
            boolean follows =
                    to.period() <= stay(new Edit.At(to.machine(), to.place())).toPeriod();
            rest = pulledUp(rest, from, to.place(), freed);
            moved = follows ? earlier(moved, freed) : moved;
        }
        return settled(
                inserted(rest, moved, to),
                where -> "Move " + name(stay.block()) + " to " + where,
                new Edit.At(to.machine(), to.place()));
    }

    private Edited replace(Edit.At at, int block) {
        int old = unlocked(at).block();
        return settled(
                replaced(sequence, at, List.of(standing(block, spotOf(at)))),
                where -> "Give " + name(block) + " to " + where + ", in place of " + name(old),
                at);
    }

    private Edited swap(Edit.At one, Edit.At other) {
        Stay first = unlocked(one);
        Stay second = unlocked(other);
        Sequence swapped = replaced(
                replaced(sequence, one, List.of(placed(second.block(), second.m3(), spotOf(one)))),
                other,
                List.of(placed(first.block(), first.m3(), spotOf(other))));
        return settled(
                swapped,
                where -> "Move " + name(first.block()) + " to " + where + ", in exchange for " + name(second.block()),
                other);
    }

    private Edited split(Edit.At at, double m3) {
        Stay stay = unlocked(at);
        if (!(m3 >= LEAST_M3 && m3 <= stay.m3() - LEAST_M3)) {
            throw new Refusal("This stay has " + Words.whole(stay.m3())
                    + " m³. Give the first part a volume above 0 and below that.");
        }
        List<Stay> parts = List.of(
                stay.withM3(m3).between(stay.fromPeriod(), stay.fromPeriod()),
                stay.withM3(stay.m3() - m3).between(Stay.UNSTATED, stay.toPeriod()));
        return settled(
                replaced(sequence, at, parts),
                where -> "Split " + name(stay.block()) + " after " + Words.whole(m3) + " m³",
                new Edit.At(at.machine(), at.place() + 1));
    }

    /** A volume that rounds to all that the block has left is taken to mean that. */
    private Edited resize(Edit.At at, double m3, int toPeriod) {
        Stay stay = unlocked(at);
        double mostM3 = stay.m3() + leftM3(stay.block());
        if (!(m3 >= LEAST_M3 && m3 <= mostM3 + LEAST_M3)) {
            throw new Refusal("A stay on " + name(stay.block()) + " can have from 1 to " + Words.whole(mostM3)
                    + " m³, which is all that its other stays leave.");
        }
        if (toPeriod != Stay.UNSTATED && toPeriod < stay.fromPeriod()) {
            throw new Refusal("This stay begins in "
                    + forest.period(stay.fromPeriod()).name() + ", so it cannot end before that.");
        }
        Stay resized = stay.withM3(m3 > mostM3 - LEAST_M3 ? mostM3 : m3)
                .between(stay.fromPeriod(), Math.max(toPeriod, stay.fromPeriod()));
        return settled(
                replaced(sequence, at, List.of(resized)),
                where -> "Cut " + Words.whole(resized.m3()) + " m³ of " + name(stay.block())
                        + (toPeriod == Stay.UNSTATED
                                ? ""
                                : " by " + forest.period(toPeriod).name()),
                at);
    }

    /** The block's standing volume that is not assigned to any stay. */
    public double leftM3(int block) {
        return Math.max(0, expected.standingM3(block) - sequence.m3On(block));
    }

    private Stay standing(int block, Edit.Spot to) {
        if (leftM3(block) < LEAST_M3) {
            throw new Refusal(
                    "Nothing of " + name(block) + " is left standing. Move or shorten one of its stays instead.");
        }
        return placed(block, leftM3(block), to);
    }

    private Stay placed(int block, double m3, Edit.Spot to) {
        Optional<String> obstacle = obstacle(block, to.machine(), to.period());
        if (obstacle.isPresent()) {
            throw new Refusal(obstacle.get() + ".");
        }
        return new Stay(block, m3).between(to.period(), to.period());
    }

    /** Why the crew cannot begin the block in that period, as a sentence without the full stop. Empty if it can. */
    public Optional<String> obstacle(int block, int machine, int period) {
        Obstacles obstacles = new Obstacles(forest);
        String when = forest.period(period).name();
        if (expected.isPast(period)) {
            return Optional.of(when + " is over");
        }
        return obstacles
                .refusal(machine, block)
                .or(() -> Optional.of(name(block) + " cannot be cut in " + when + ", since "
                                + obstacles.closure(block, period))
                        .filter(closed -> !forest.block(block).isOpen(period)))
                .or(() -> Optional.of(forest.machine(machine).name() + " has no hours in " + when)
                        .filter(idle -> expected.machineHours(machine, period) == 0));
    }

    /**
     * Carries the edit through the later stays of each crew that it changed. {@code label} is given a phrase that
     * names the crew and the period in which the {@code focus} stay ends up.
     */
    private Edited settled(Sequence edited, UnaryOperator<String> label, Edit.@Nullable At focus) {
        Set<Integer> machines = IntStream.range(0, forest.machines().size())
                .filter(machine -> !edited.of(machine).equals(sequence.of(machine)))
                .boxed()
                .collect(Collectors.toSet());
        Ripple.Settled settled = planner.settle(edited, machines);
        Edit.At found = focus == null ? null : find(settled.shortenings(), focus);
        return new Edited(
                settled.sequence(),
                label.apply(found == null ? "" : where(settled.sequence(), found)),
                sideEffects(settled.shortenings()),
                found);
    }

    /**
     * Finds a stay's new position after the shortenings, which may have removed earlier stays. Refuses the edit if
     * they removed the stay itself.
     */
    private Edit.At find(List<Ripple.Shortening> shortenings, Edit.At was) {
        int place = was.place();
        for (Ripple.Shortening cut : shortenings) {
            if (cut.isWhole() && cut.machine() == was.machine()) {
                if (cut.place() == place) {
                    throw new Refusal(
                            forest.machine(was.machine()).name() + " has no time for " + name(cut.block())
                                    + " there, before the block closes or the year ends. Put it earlier, or take out another stay first.");
                }
                place -= cut.place() < place ? 1 : 0;
            }
        }
        return new Edit.At(was.machine(), place);
    }

    private String sideEffects(List<Ripple.Shortening> shortenings) {
        Map<Integer, Double> m3 = shortenings.stream()
                .collect(Collectors.toMap(
                        Ripple.Shortening::block, Ripple.Shortening::m3, Double::sum, LinkedHashMap::new));
        List<String> parts = new ArrayList<>(m3.entrySet().stream()
                .limit(MOST_NAMED)
                .map(part -> Words.amount(part.getValue()) + " m³ of " + name(part.getKey()))
                .toList());
        if (m3.size() > MOST_NAMED) {
            parts.add("wood of " + Words.count(m3.size() - MOST_NAMED, "other block"));
        }
        return parts.isEmpty() ? "" : "There is then no time for " + Words.listing(parts) + ", which is left standing.";
    }

    private Stay stay(Edit.At at) {
        requirePlace(at.place(), sequence.of(at.machine()).size() - 1);
        return sequence.of(at.machine()).get(at.place());
    }

    /** Returns the stay at a position, or throws a {@link Refusal} if it is locked. */
    public Stay unlocked(Edit.At at) {
        Stay stay = stay(at);
        if (stay.isLocked()) {
            throw new Refusal("This stay on " + name(stay.block()) + " is locked. Unlock it first.");
        }
        return stay;
    }

    private Edit.Spot spotOf(Edit.At at) {
        int period = stay(at).fromPeriod();
        return new Edit.Spot(
                at.machine(),
                at.place(),
                period == Stay.UNSTATED ? forest.periods().size() - 1 : period);
    }

    private static void requirePlace(int place, int last) {
        if (place < 0 || place > last) {
            throw new Refusal("The crew has no such stay. Reload the page.");
        }
    }

    private static Sequence replaced(Sequence old, Edit.At at, List<Stay> others) {
        List<Stay> stays = new ArrayList<>(old.of(at.machine()));
        requirePlace(at.place(), stays.size() - 1);
        stays.remove(at.place());
        stays.addAll(at.place(), others);
        return old.with(at.machine(), stays);
    }

    private static Sequence inserted(Sequence old, Stay stay, Edit.Spot to) {
        List<Stay> stays = new ArrayList<>(old.of(to.machine()));
        requirePlace(to.place(), stays.size());
        stays.add(to.place(), stay);
        return old.with(to.machine(), stays);
    }

    /**
     * Lets the unlocked stays from {@code from} to just before {@code end} begin up to {@code periods} periods sooner.
     */
    private static Sequence pulledUp(Sequence old, Edit.At from, int end, int periods) {
        int first = old.firstRow(from.machine());
        return old.changed((row, stay) ->
                row >= first + from.place() && row < first + end && !stay.isLocked() ? earlier(stay, periods) : stay);
    }

    private static Stay earlier(Stay stay, int periods) {
        return stay.between(Math.max(Stay.UNSTATED, stay.fromPeriod() - periods), stay.toPeriod());
    }

    private String name(int block) {
        return forest.block(block).name();
    }

    private String where(Sequence settled, Edit.At at) {
        int period = settled.of(at.machine()).get(at.place()).fromPeriod();
        return forest.machine(at.machine()).name()
                + (period == Stay.UNSTATED ? "" : " in " + forest.period(period).name());
    }
}
