package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.rules.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Computes what a plan of the crews costs and which rules it breaks, and updates both incrementally as the plan is
 * edited. An edit is one or more calls of {@link #set}, followed by {@link #keep} or {@link #undo}. Its time depends
 * on the tours and blocks that it touches, not on the size of the plan.
 *
 * <p>The scorer covers only the crews' work and moves. What the wood earns at the mills needs a linear program, which
 * {@link WoodEstimate} approximates between solves. The class is not thread-safe.
 */
public final class Scorer {
    private static final Rule[] RULES = Rule.values();

    private final Operations operations;
    private final int machines;
    private final Journal journal = new Journal();
    private final Ledger ledger = new Ledger(journal);
    private final Whereabouts whereabouts;
    private final List<CutListener> listeners = new ArrayList<>();

    /** By slot: the subjects that depend on its tour. */
    private final int[][] subjectsOfSlot;

    private final int firstBlockSubject;

    /** Begins with every machine idle. */
    public Scorer(Operations operations, List<Lock> locks) {
        this.operations = operations;
        machines = operations.machines();
        whereabouts = new Whereabouts(operations, journal, this::markSlot, this::markBlock);
        List<Term> terms = terms(new Scene(operations, whereabouts, ledger), locks);
        subjectsOfSlot = addSlotSubjects(terms);
        Term.OfBlock[] ofBlock = ofKind(terms, Term.OfBlock.class).toArray(Term.OfBlock[]::new);
        BlockYear year = new BlockYear(operations, whereabouts);
        firstBlockSubject = ledger.addSubjects(operations.blocks(), block -> {
            year.read(block);
            for (Term.OfBlock term : ofBlock) {
                term.score(year);
            }
        });
        ledger.open();
        keep();
    }

    /** Creates a scorer that holds the given tours and has no locks. */
    public static Scorer of(Operations operations, Tours tours) {
        Scorer scorer = new Scorer(operations, List.of());
        scorer.load(tours);
        return scorer;
    }

    /** Every rule and cost that the case has. */
    private static List<Term> terms(Scene scene, List<Lock> locks) {
        VisitLimits limits = new VisitLimits(scene.conditions());
        ChangeCosts changes = new ChangeCosts(scene.conditions());
        List<Term> terms = new ArrayList<>(List.of(
                new WorkAndMoves(scene),
                new Quotas(scene),
                new Visits(scene),
                new Crowding(scene),
                new Waits(scene),
                new Arrivals(scene)));
        if (Workload.evenPart(scene.forest()) > 0) {
            terms.add(new EvenWorkload(scene));
        }
        if (limits.finishStarted()) {
            terms.add(new FinishStartedBlocks(scene, limits));
        }
        if (limits.areUnbroken()) {
            terms.add(new UnbrokenVisits(scene));
        }
        if (!StartBlocks.of(scene.conditions()).isEmpty()) {
            terms.add(new StayOnStartBlock(scene));
        }
        Contracts contracts = new Contracts(scene.conditions());
        if (contracts.onOffer().length > 0) {
            terms.add(new HiredPeriods(scene, contracts));
        }
        if (changes.apply()) {
            terms.add(new Departures(scene, changes));
        }
        if (!locks.isEmpty()) {
            terms.add(new LockedRows(scene, locks));
        }
        return terms;
    }

    private static <T> List<T> ofKind(List<Term> terms, Class<T> kind) {
        return terms.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private int[][] addSlotSubjects(List<Term> terms) {
        int systems = operations.systems();
        int slots = operations.periods() * machines;
        Term.OfTour[] ofTour = ofKind(terms, Term.OfTour.class).toArray(Term.OfTour[]::new);
        List<IntUnaryOperator> subjects = new ArrayList<>();
        int firstTour = ledger.addSubjects(slots, slot -> {
            for (Term.OfTour term : ofTour) {
                term.score(slot % machines, slot / machines, whereabouts.start(slot), whereabouts.tour(slot));
            }
        });
        subjects.add(slot -> firstTour + slot);
        for (Term.OfFleet term : ofKind(terms, Term.OfFleet.class)) {
            int first = ledger.addSubjects(
                    operations.periods() * systems, fleet -> term.score(fleet % systems, fleet / systems));
            subjects.add(slot -> first + slot / machines * systems + operations.systemOf(slot % machines));
        }
        for (Term.OfCrew term : ofKind(terms, Term.OfCrew.class)) {
            int first = ledger.addSubjects(machines, term::score);
            subjects.add(slot -> first + slot % machines);
        }
        return IntStream.range(0, slots)
                .mapToObj(slot -> subjects.stream()
                        .mapToInt(subject -> subject.applyAsInt(slot))
                        .toArray())
                .toArray(int[][]::new);
    }

    private void markSlot(int slot) {
        for (int subject : subjectsOfSlot[slot]) {
            ledger.markStale(subject);
        }
    }

    private void markBlock(int block) {
        ledger.markStale(firstBlockSubject + block);
    }

    /** Tells the listener of the plan's cuts, and from now on of each change. No edit may be under way. */
    public void listen(CutListener listener) {
        tours().stops().forEach(stop -> listener.cut(stop.block(), stop.period(), stop.m3()));
        listener.keep();
        listeners.add(listener);
    }

    public Operations operations() {
        return operations;
    }

    public Tour tour(int machine, int period) {
        return whereabouts.tour(period * machines + machine);
    }

    public Tours tours() {
        return new Tours(operations, whereabouts.tours());
    }

    /** The block that the machine is on when the period begins. */
    public int start(int machine, int period) {
        return whereabouts.start(period * machines + machine);
    }

    /**
     * The machine-periods that begin or stop on a block, each as {@code period * machines + machine}. The array must
     * not be changed.
     */
    public int[] presentOn(int block) {
        return whereabouts.presentOn(block);
    }

    /** What the plan leaves standing there. */
    public double leftM3(int block) {
        double m3 = operations.standingM3(block);
        for (int slot : whereabouts.presentOn(block)) {
            m3 -= whereabouts.tour(slot).m3On(block);
        }
        return m3;
    }

    /** Replaces one tour, as a part of the edit that is under way. */
    public void set(int machine, int period, Tour tour) {
        Tour old = tour(machine, period);
        for (int each = 0; each < listeners.size(); each++) {
            tell(listeners.get(each), period, old, tour);
        }
        whereabouts.set(period * machines + machine, tour);
    }

    private static void tell(CutListener listener, int period, Tour old, Tour tour) {
        for (int stop = 0; stop < Math.max(old.stops(), tour.stops()); stop++) {
            boolean isSameBlock = stop < old.stops() && stop < tour.stops() && old.block(stop) == tour.block(stop);
            if (stop < old.stops() && !isSameBlock) {
                listener.cut(old.block(stop), period, -old.m3(stop));
            }
            if (stop < tour.stops()) {
                listener.cut(tour.block(stop), period, tour.m3(stop) - (isSameBlock ? old.m3(stop) : 0));
            }
        }
    }

    /** Replaces the whole plan, and keeps that. */
    public void load(Tours tours) {
        for (int period = 0; period < operations.periods(); period++) {
            for (int machine = 0; machine < machines; machine++) {
                set(machine, period, tours.of(machine, period));
            }
        }
        keep();
    }

    /** Whether an edit is under way. */
    public boolean isEdited() {
        return !journal.isEmpty();
    }

    public void keep() {
        ledger.settle();
        ledger.keep();
        journal.keep();
        listeners.forEach(CutListener::keep);
    }

    /** Goes back to the plan that was last kept. */
    public void undo() {
        ledger.undo();
        journal.undo();
        listeners.forEach(CutListener::undo);
    }

    public double total(Measure measure) {
        ledger.settle();
        return ledger.total(measure);
    }

    /** All the real money that the crews' work and moves cost. */
    public double cost() {
        return total(Measure.CUTTING_COST)
                + total(Measure.VISIT_COST)
                + total(Measure.ROAD_COST)
                + total(Measure.HIRE_COST)
                + total(Measure.MOVE_COST);
    }

    /** How often the rule is broken. That leaves out what is only {@link Measure#MISSED_M3 missed}. */
    public int count(Rule rule) {
        ledger.settle();
        return ledger.count(rule);
    }

    /** How far the plan is from one that keeps the rule, as {@link Rule.Mend} measures that. */
    public double distance(Rule rule) {
        ledger.settle();
        return ledger.distance(rule);
    }

    /** How often any rule is broken. */
    public int breaches() {
        int breaches = 0;
        for (Rule rule : RULES) {
            breaches += count(rule);
        }
        return breaches;
    }

    /** The number of breaches that only a change of routes can repair, including moves that lead to no work. */
    public int routeBreaches() {
        int breaches = (int) total(Measure.NEEDLESS_MOVES);
        for (Rule rule : RULES) {
            breaches += rule.mend == Rule.Mend.ROUTES ? count(rule) : 0;
        }
        return breaches;
    }

    /** Each rule that is broken or missed. */
    public List<Finding> findings() {
        ledger.settle();
        return ledger.explain().stream().sorted(Finding.ORDER).toList();
    }
}
