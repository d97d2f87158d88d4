package dev.forecut.planning.feedback;

import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.HarvestLimit;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.accounts.BlockAccess;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.Tours;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Expresses a {@link BlockQuestion} as extra rules of the case, so that an ordinary search can answer it. */
record QuestionRules(Operations operations, BlockQuestion question) {
    private static final AnswerTuning TUNING = AnswerTuning.DEFAULT;

    /** Finds an obstacle that makes the request impossible in any plan. */
    Optional<BlockAccess.Obstacle> obstacle() {
        Conditions expected = operations.conditions();
        ForestCase forest = expected.forest();
        CutQuotas quotas = new CutQuotas(expected);
        if (question.isWithout()) {
            return Stream.of(quotas.of(question.block()))
                    .map(part -> quotas.all().get(part.quota()))
                    .filter(quota -> !quota.rule().isCap()
                            && quota.m3() > 0
                            && quota.scope().blocks().size() == 1)
                    .findFirst()
                    .map(quota -> obstacle(quota.rule(), "it would break", forest));
        }
        return new BlockAccess(expected)
                .obstacle(question.block(), question.machine(), question.period())
                .or(() -> fullCap(quotas));
    }

    /** A cap that leaves no room for the least visit, however the block is cut. */
    private Optional<BlockAccess.Obstacle> fullCap(CutQuotas quotas) {
        double leastM3 =
                Math.max(Target.TOKEN_M3 / 2, new VisitLimits(operations.conditions()).leastM3(question.block()));
        return Stream.of(quotas.of(question.block()))
                .filter(part -> quotas.all().get(part.quota()).rule().isCap()
                        && quotas.all().get(part.quota()).m3() < part.share() * leastM3
                        && ways(question.period())
                                .allMatch(way -> part.scope().covers(way.period(), operations.systemOf(way.machine()))))
                .findFirst()
                .map(part ->
                        obstacle(quotas.all().get(part.quota()).rule(), "it has no room under", operations.forest()));
    }

    /** Describes a rule as an obstacle. The description begins with {@code words}, followed by the rule. */
    static BlockAccess.Obstacle obstacle(RuleRow rule, String words, ForestCase forest) {
        return new BlockAccess.Obstacle(
                Keyword.of(Finding.of(forest, rule, Finding.NONE, Finding.NONE, Finding.NONE, 0)
                        .rule()),
                words + " the rule \"" + rule.words(forest) + "\" (" + rule.place(forest) + ")");
    }

    private record Way(int machine, int period) {}

    private Stream<Way> ways(int period) {
        BlockAccess access = new BlockAccess(operations.conditions());
        return access.crews(question.block(), question.machine()).stream()
                .flatMap(machine -> access.periods(question.block(), machine, period).stream()
                        .map(each -> new Way(machine, each)));
    }

    /** What one crew could cut there in a period, at most. */
    private double mostM3(int period) {
        return ways(period)
                .mapToDouble(way -> operations.workHours(way.machine, way.period, 0)
                        * operations.m3PerHour(way.machine, question.block()))
                .max()
                .orElse(0);
    }

    /**
     * The volumes to ask for in turn: what the plan cuts there or else the whole block, and then a small part of it.
     */
    List<Double> volumesM3(Tours plan) {
        double cutM3 = plan.stops().stream()
                .filter(stop -> stop.block() == question.block())
                .mapToDouble(Tours.Stop::m3)
                .sum();
        double wholeM3 = cutM3 > 0 ? cutM3 : operations.standingM3(question.block());
        double leastM3 = Math.max(
                TUNING.leastBlockShare() * wholeM3, new VisitLimits(operations.conditions()).leastM3(question.block()));
        return question.isWithout() || leastM3 >= wholeM3 ? List.of(wholeM3) : List.of(wholeM3, leastM3);
    }

    /**
     * Returns the case with the question added to its rules. Each limit is added twice to double its penalty. A search
     * that must miss some rule then misses one of the case's own, which reveals the conflict.
     */
    ForestCase addedTo(ForestCase forest, double m3) {
        int block = question.block();
        CutScope year = CutScope.ofBlock(block, operations.periods() - 1);
        List<HarvestLimit> limits = new ArrayList<>();
        limits.add(
                question.isWithout()
                        ? new HarvestLimit(0, "", year, 0, 0)
                        : new HarvestLimit(0, "", year, m3, Double.POSITIVE_INFINITY));
        if (question.period() != BlockAccess.ANY) {
            CutScope then = new CutScope(
                    Set.of(block), CutScope.ANY, CutScope.ANY, question.period(), question.period(), Set.of());
            limits.add(new HarvestLimit(
                    0,
                    "",
                    then,
                    Math.min(m3, TUNING.periodShare() * mostM3(question.period())),
                    Double.POSITIVE_INFINITY));
        }
        return forest.withRules(forest.rules().withMore(limits).withMore(limits).withBans(banned(), block));
    }

    /** The machines that the question keeps off the block. */
    private List<Integer> banned() {
        return IntStream.range(0, operations.machines())
                .filter(machine -> question.isWithout()
                        || (question.machine() != BlockAccess.ANY && machine != question.machine()))
                .boxed()
                .toList();
    }

    /** The plan without the stops that the question bans. */
    Tours allowedOf(Tours plan) {
        List<Integer> banned = banned();
        return plan.keeping(stop -> stop.block() != question.block() || !banned.contains(stop.machine()));
    }
}
