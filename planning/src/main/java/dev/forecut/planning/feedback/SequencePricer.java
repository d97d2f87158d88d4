package dev.forecut.planning.feedback;

import dev.forecut.anticipation.Anticipator;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.LaidOut;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.SequenceLayout;
import dev.forecut.scoring.Written;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.VolumePlanner;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prices a sequence exactly as the planner wrote it: lays it out, and finds its best volumes and flows in the expected
 * scenario. The class is not thread-safe.
 */
public final class SequencePricer {
    /** A layout, the volumes and flows fitted to it, and the findings of both. */
    record Priced(LaidOut laidOut, Fitted fitted, List<Finding> findings) {}

    /** The usual layout, and the layout in which the {@code pressed} crews hurry (see {@link SequenceLayout#of}). */
    private record Layouts(LaidOut usual, LaidOut hurried, Set<Integer> pressed) {}

    private final Solver solver;
    private final Conditions expected;
    final Fitter fitter;

    /**
     * A previous plan is ignored unless it has frozen periods, so that it does not affect how stays are spread. An
     * edit then has the same price with and without a previous plan.
     */
    public SequencePricer(Solver solver, Conditions expected) {
        this.solver = solver;
        this.expected = expected;
        Conditions priced = new ChangeCosts(expected).frozenPerM3() > 0 ? expected : expected.withoutPrevious();
        fitter = Fitter.of(solver, priced, priced, List.of());
    }

    /** The limits are for the bound on the cost of the moves. */
    public PricedSequence price(Sequence sequence, Limits limits) {
        Priced priced = priced(sequence);
        VolumePlanner.Planned planned = priced.fitted.planned();
        return conclude(priced, new FeedbackRecord(planned.plan(), planned.profit(), List.of(), 0), limits);
    }

    /**
     * Lays out and prices a sequence. A crew that would be late is pressed (see {@link SequenceLayout#of}) if that
     * keeps all its stays within their periods and its system still keeps the capacity reserve.
     */
    Priced priced(Sequence sequence) {
        Layouts layouts = layOut(sequence);
        if (!layouts.pressed.isEmpty()) {
            Priced priced = priced(layouts.hurried, layouts.pressed);
            if (priced.findings.stream().noneMatch(finding -> finding.rule() == Rule.CAPACITY_RESERVE)) {
                return priced;
            }
        }
        return priced(layouts.usual, Set.of());
    }

    /** The layout that a sequence gets, unless its volumes then turn out to use up a system's reserve. */
    LaidOut likelyLayout(Sequence sequence) {
        return layOut(sequence).hurried;
    }

    private Layouts layOut(Sequence sequence) {
        LaidOut usual = SequenceLayout.of(fitter.operations, sequence, Set.of());
        Set<Integer> pressed = new TreeSet<>(lateMachines(usual));
        LaidOut hurried = usual;
        while (!pressed.isEmpty() && !Collections.disjoint(pressed, lateMachines(hurried))) {
            hurried = SequenceLayout.of(fitter.operations, sequence, Set.copyOf(pressed));
            if (pressed.removeAll(lateMachines(hurried))) {
                hurried = usual;
            }
        }
        return new Layouts(usual, hurried, pressed);
    }

    private static Set<Integer> lateMachines(LaidOut laidOut) {
        return laidOut.findings().stream().map(Finding::machine).collect(Collectors.toSet());
    }

    private Priced priced(LaidOut laidOut, Set<Integer> borrowers) {
        Fitted fitted = new Spreading(laidOut, borrowers).best(fitter);
        List<Finding> findings = Stream.concat(
                        laidOut.findings().stream(),
                        findings(fitter.scorer(fitted.tours()), fitted.planned().plan()).stream())
                .sorted(Finding.ORDER)
                .toList();
        return new Priced(laidOut, fitted, findings);
    }

    /** The scorer's findings, plus those for minimum stocks, which depend on the flows. */
    static List<Finding> findings(Scorer scorer, Plan plan) {
        Stream<Finding> stocks = RuleAudit.of(scorer.operations().conditions(), plan).stream()
                .filter(use -> use.rule().kind() == RuleRow.Kind.MIN_STOCK_M3 && use.isBroken())
                .map(use -> Finding.of(
                        scorer.operations().forest(),
                        use.rule(),
                        Finding.NONE,
                        Finding.NONE,
                        use.rule().period(),
                        use.missingM3()));
        return Stream.concat(scorer.findings().stream(), stocks)
                .sorted(Finding.ORDER)
                .toList();
    }

    PricedSequence conclude(Priced priced, FeedbackRecord feedback, Limits limits) {
        Fitted fitted = priced.fitted;
        List<Cause> causes = priced.findings.stream()
                .filter(finding -> finding.rule() == Rule.WORKLOAD_TOLERANCE)
                .map(finding -> new Cause(
                        finding.period(),
                        Cause.Limit.WORKLOAD,
                        fitter.operations.systemOf(finding.machine()),
                        finding.amount(),
                        finding.text()))
                .toList();
        Anticipation anticipation =
                new Anticipator(solver).vouchForOwn(expected, fitted.targets(), fitted.schedule(), causes, limits);
        return new PricedSequence(
                new Written(priced.laidOut.withPeriods(), priced.findings),
                new WorkablePlan(fitted.planned().plan(), fitted.planned().profit(), anticipation, feedback));
    }
}
