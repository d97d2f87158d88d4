package dev.forecut.planning.study;

import static dev.forecut.core.model.Renumbering.sorted;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Renumbering;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.planning.feedback.MarginSearch;
import dev.forecut.planning.feedback.PricedSequence;
import dev.forecut.planning.feedback.Quote;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.Ripple;
import dev.forecut.scoring.Written;
import dev.forecut.tactical.TacticalResult;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes plans from one numbering of a case to another, and lists their parts in the order of the new one. Each record is built with its
 * full constructor, so that a new field does not compile until it is given a value here.
 *
 * @param forest the case in the new numbering
 */
record PlanRenumbering(Renumbering to, ForestCase forest, Lots oldLots, Lots newLots) {
    private static final Comparator<Plan.Haul> HAUL_ORDER = Comparator.comparingInt(Plan.Haul::period)
            .thenComparingInt(Plan.Haul::block)
            .thenComparingInt(Plan.Haul::lot)
            .thenComparingInt(Plan.Haul::mill);

    private static final Comparator<Plan.Pile> PILE_ORDER = Comparator.comparingInt(Plan.Pile::period)
            .thenComparing(Plan.Pile::site, Site.ORDER)
            .thenComparingInt(Plan.Pile::lot);

    List<Target> of(List<Target> targets) {
        return to.targets(targets);
    }

    Set<Integer> ofMachines(Set<Integer> machines) {
        return to.machines().of(machines);
    }

    TacticalResult of(TacticalResult old) {
        return new TacticalResult(of(old.plan()), old.status(), old.profit(), old.bound(), old.keptBack());
    }

    WorkablePlan of(WorkablePlan old) {
        return new WorkablePlan(of(old.plan()), old.profit(), of(old.anticipation()), of(old.feedback()));
    }

    MarginSearch.Found of(MarginSearch.Found old) {
        return new MarginSearch.Found(old.outlook(), of(old.plan()));
    }

    PricedSequence of(PricedSequence old) {
        Written written = old.written();
        return new PricedSequence(
                new Written(of(written.sequence()), sorted(written.findings(), this::finding, Finding.ORDER)),
                of(old.workable()));
    }

    Quote of(Quote old) {
        Plan plan = old.plan();
        Map<Quote.Round, Integer> places = old.places().entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        stop -> new Quote.Round(
                                to.machines().of(stop.getKey().machine()),
                                stop.getKey().period(),
                                stop.getKey().round()),
                        Map.Entry::getValue));
        return new Quote(
                of(old.sequence()),
                of(old.schedule()),
                places,
                sorted(old.findings(), this::finding, Finding.ORDER),
                old.netProfit(),
                plan == null ? null : of(plan));
    }

    Ripple.Settled of(Ripple.Settled old) {
        return new Ripple.Settled(
                of(old.sequence()),
                old.shortenings().stream()
                        .map(cut -> new Ripple.Shortening(
                                to.machines().of(cut.machine()),
                                cut.place(),
                                to.blocks().of(cut.block()),
                                cut.m3(),
                                cut.isWhole()))
                        .toList());
    }

    WoodValues of(WoodValues old) {
        return new WoodValues(old.perM3().stream().map(to.blocks()::arrange).toList());
    }

    Sequence of(Sequence old) {
        return new Sequence(to.machines().arrange(old.stays()).stream()
                .map(stays -> stays.stream().map(this::stay).toList())
                .toList());
    }

    Schedule of(Schedule old) {
        return new Schedule(old.steps().stream().map(this::step).toList());
    }

    Anticipation of(Anticipation old) {
        return new Anticipation(
                old.verdict(),
                of(old.schedule()),
                old.lowerBound(),
                old.shortfallM3(),
                old.shortfallBoundM3(),
                causes(old.causes()),
                old.foundBySearch(),
                old.cutShortByClock());
    }

    Hiring of(Hiring old) {
        return new Hiring(
                old.verdict(),
                sorted(
                        old.contracts(),
                        run -> new Hiring.Contract(
                                to.machines().of(run.machine()), run.firstPeriod(), run.lastPeriod()),
                        Comparator.comparingInt(Hiring.Contract::machine)),
                old.leastPeriods(),
                old.leastMachinePeriods(),
                of(old.anticipation()),
                old.cutShortByClock());
    }

    private FeedbackRecord of(FeedbackRecord old) {
        return new FeedbackRecord(
                of(old.before()), old.profitBefore(), causes(old.causes()), old.solves(), old.losses());
    }

    Plan of(Plan old) {
        Comparator<Integer> lineOrder = Comparator.comparingInt(
                        (Integer line) -> forest.markets().get(line).period())
                .thenComparingInt(line -> line);
        return new Plan(
                of(old.targets()),
                sorted(old.hauls(), this::haul, HAUL_ORDER),
                sorted(
                        old.purchases(),
                        bought -> new Plan.Purchase(to.purchases().of(bought.offer()), bought.m3()),
                        Comparator.comparingInt(Plan.Purchase::offer)),
                sorted(old.processing(), this::pile, PILE_ORDER),
                sorted(old.sales(), this::sale, Comparator.comparing(Plan.Sale::line, lineOrder)),
                sorted(old.stocks(), this::pile, PILE_ORDER),
                sorted(old.writeOffs(), this::pile, PILE_ORDER),
                sorted(
                        old.shortages(),
                        owed -> new Plan.Shortage(to.markets().of(owed.line()), owed.quantity()),
                        Comparator.comparing(Plan.Shortage::line, lineOrder)));
    }

    private Plan.Haul haul(Plan.Haul old) {
        return new Plan.Haul(
                to.blocks().of(old.block()), to.mills().of(old.mill()), old.period(), lot(old.lot()), old.m3());
    }

    private Plan.Pile pile(Plan.Pile old) {
        return new Plan.Pile(to.site(old.site()), old.period(), lot(old.lot()), old.m3());
    }

    private Plan.Sale sale(Plan.Sale old) {
        return new Plan.Sale(to.markets().of(old.line()), lot(old.lot()), old.asLogs(), old.quantity());
    }

    /** A product has the same lots in both numberings, oldest first. */
    private int lot(int old) {
        int product = oldLots.product(old);
        return newLots.oldestOf(to.goods().of(product)) + old - oldLots.oldestOf(product);
    }

    private Schedule.Step step(Schedule.Step old) {
        return new Schedule.Step(
                to.machines().of(old.machine()),
                old.period(),
                old.round(),
                to.blocks().of(old.fromBlock()),
                to.blocks().of(old.block()),
                old.move(),
                old.workHours(),
                old.m3());
    }

    private Stay stay(Stay old) {
        return new Stay(to.blocks().of(old.block()), old.m3(), old.fromPeriod(), old.toPeriod(), old.isLocked());
    }

    private Finding finding(Finding old) {
        return new Finding(
                old.rule(),
                to.machines().of(old.machine()),
                to.blocks().of(old.block()),
                old.period(),
                old.amount(),
                old.text());
    }

    private List<Cause> causes(List<Cause> causes) {
        return causes.stream()
                .map(old -> new Cause(old.period(), old.limit(), subject(old), old.missing(), old.sentence()))
                .toList();
    }

    private int subject(Cause cause) {
        return switch (cause.limit()) {
            case LOWBED -> cause.subject();
            case CROWDING -> to.blocks().of(cause.subject());
            case MACHINE_HOURS, ROUNDS, WORKLOAD -> to.systems().of(cause.subject());
        };
    }
}
