package dev.forecut.workbench.jobs;

import dev.forecut.core.schedule.Move;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.planning.study.LivePlanner;
import dev.forecut.solver.Deadline;
import dev.forecut.workbench.drafts.BlockChange;
import dev.forecut.workbench.drafts.Edit;
import dev.forecut.workbench.drafts.Editor;
import dev.forecut.workbench.drafts.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best few places for one stay, or for what is left standing of a block. The candidates are the positions
 * before, after or instead of each stay of each crew. Those with the shortest detours are estimated, and the best of
 * these are then priced exactly.
 */
public final class BestPlaces {
    private static final int OFFERED = 4;
    private static final int PRICED = 6;

    /**
     * The number of places estimated is about this divided by the plan's stays, since each estimate takes time in
     * proportion to them.
     */
    private static final int ESTIMATED_STAYS = 6_000;

    private static final int LEAST_ESTIMATES = 12;

    /** The fewest newly broken rules first, and then the most money. */
    private static final Comparator<Answer.Proposal> BEST_FIRST = Comparator.comparingInt(Answer.Proposal::newFindings)
            .thenComparingDouble(offer -> -offer.netProfitChange());

    private record Place(Edit edit, double detourHours) {}

    private final OpenCase open;
    private final Sequence sequence;
    private final int block;
    private final Edit.@Nullable At own;
    private final Editor editor;

    /** {@code own} is the stay to move, or null to place the block's standing wood. */
    public BestPlaces(OpenCase open, Sequence sequence, int block, Edit.@Nullable At own) {
        this.open = open;
        this.sequence = sequence;
        this.block = block;
        this.own = own;
        editor = open.editor(sequence);
    }

    public Answer find(Job job) {
        job.report("Looking for places", Double.NaN);
        LivePlanner.Priced draft = open.price(sequence);
        Map<String, Answer.Proposal> estimates = new HashMap<>();
        List<Place> places = IntStream.range(0, open.forest.machines().size())
                .boxed()
                .flatMap(this::placesWith)
                .sorted(Comparator.comparingDouble(Place::detourHours))
                .limit(Math.max(
                        LEAST_ESTIMATES, ESTIMATED_STAYS / (1 + sequence.rows().size())))
                .toList();
        for (Place place : places) {
            Deadline.stopIfInterrupted();
            allowed(place.edit)
                    .map(edited -> Answer.Proposal.of(
                            open, draft.quote(), edited, open.planner.estimate(edited.sequence(), draft)))
                    .ifPresent(offer -> estimates.merge(offer.label(), offer, BinaryOperator.minBy(BEST_FIRST)));
        }
        List<Answer.Proposal> offers = new ArrayList<>(estimates.values().stream()
                .sorted(BEST_FIRST.thenComparing(Answer.Proposal::label))
                .limit(PRICED)
                .toList());
        for (int place = 0; place < offers.size(); place++) {
            job.offer(answer(offers));
            job.report("Pricing the places", (double) place / offers.size());
            Editor.Edited edited = offers.get(place).edited();
            offers.set(
                    place,
                    Answer.Proposal.of(
                            open,
                            draft.quote(),
                            edited,
                            open.price(edited.sequence()).quote()));
        }
        offers.sort(BEST_FIRST);
        return answer(offers);
    }

    private static Answer answer(List<Answer.Proposal> offers) {
        return new Answer(
                offers.isEmpty()
                        ? List.of("No crew can fit this block in during the periods in which it is open.")
                        : List.of(),
                List.of(),
                offers.stream().limit(OFFERED).toList());
    }

    private Optional<Editor.Edited> allowed(Edit edit) {
        try {
            return Optional.of(editor.apply(edit))
                    .filter(edited -> !BlockChange.between(open.forest, sequence, edited.sequence())
                            .isEmpty());
        } catch (Refusal noRoom) {
            return Optional.empty();
        }
    }

    private Stream<Place> placesWith(int machine) {
        List<Edit.At> others = IntStream.range(0, sequence.of(machine).size())
                .mapToObj(place -> new Edit.At(machine, place))
                .filter(at -> !at.equals(own))
                .toList();
        List<Stay> stays =
                others.stream().map(at -> sequence.of(machine).get(at.place())).toList();
        int periods = open.forest.periods().size();
        List<Place> places = new ArrayList<>();
        for (int place = 0; place <= stays.size(); place++) {
            int from = place == 0
                    ? open.expected.start().machineBlocks().get(machine)
                    : stays.get(place - 1).block();
            int first = place == 0
                    ? open.forest.soFar().now()
                    : stays.get(place - 1).toPeriod();
            int last = place == stays.size() ? periods - 1 : stays.get(place).fromPeriod();
            OptionalInt period = IntStream.rangeClosed(Math.min(first, last), last)
                    .filter(when -> canBegin(machine, when))
                    .findFirst();
            if (period.isPresent()) {
                Edit.Spot spot = new Edit.Spot(machine, place, period.getAsInt());
                places.add(new Place(
                        own == null ? new Edit.BringIn(block, spot) : new Edit.Move(own, spot),
                        detourHours(from, stays, place)));
            }
            if (place < stays.size()
                    && !stays.get(place).isLocked()
                    && stays.get(place).block() != block
                    && canBegin(machine, last)) {
                Edit.At at = others.get(place);
                places.add(new Place(
                        own == null ? new Edit.Replace(at, block) : new Edit.Swap(own, at),
                        detourHours(from, stays, place + 1)));
            }
        }
        return places.stream();
    }

    private boolean canBegin(int machine, int period) {
        return period != Stay.UNSTATED
                && editor.obstacle(block, machine, period).isEmpty();
    }

    /**
     * The extra hours of moving if the crew visits the block between {@code from} and the stay at index {@code next},
     * which may be past the last stay.
     */
    private double detourHours(int from, List<Stay> stays, int next) {
        return hours(from, block)
                + (next < stays.size()
                        ? hours(block, stays.get(next).block())
                                - hours(from, stays.get(next).block())
                        : 0);
    }

    private double hours(int from, int to) {
        return Move.between(open.forest, from, to).hours();
    }
}
