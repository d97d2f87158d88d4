package dev.forecut.anticipation.ruinrecreate;

import static dev.forecut.anticipation.SyntheticCases.noLimits;
import static dev.forecut.anticipation.SyntheticCases.row;
import static dev.forecut.anticipation.SyntheticCases.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.SyntheticCases;
import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.verify.ScheduleVerifier;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What the search must keep, whatever it finds. */
class RuinAndRecreateTest {
    private static final Patience BRIEF = new Patience(50, 1_500);

    private static Sequencing anyCase(long seed) {
        return seed % 2 == 0
                ? SyntheticCases.problem(RandomCases.sequencing(seed, 8, 10, 5))
                : SyntheticCases.awkward(seed, 8, 20, 5, 4);
    }

    @Property(tries = 60, seed = "1")
    void itsRoutesAreAllowedAndAreWhatItClaims(@ForAll long seed, @ForAll Aim aim) {
        Sequencing problem = anyCase(seed);
        RuinAndRecreate search = new RuinAndRecreate(problem, aim, new Routes(problem));
        Scheduled found = Scheduled.of(problem, search.improve(BRIEF, noLimits()));
        assertAllowed(problem, found.routes());
        assertThat(found.isFeasible() || !search.isFeasible()).isTrue();
        if (found.isFeasible() || aim != Aim.FEASIBILITY) {
            assertThat(ScheduleVerifier.faults(
                            problem.conditions(),
                            problem.targets(),
                            found.schedule(),
                            found.isFeasible() ? ScheduleVerifier.Claim.COMPLETE : ScheduleVerifier.Claim.PARTIAL))
                    .isEmpty();
        }
    }

    @Property(tries = 60, seed = "2")
    void aDraftAfterManyTrialsAgreesWithAFreshOne(@ForAll long seed, @ForAll Aim aim) {
        Sequencing problem = anyCase(seed);
        SplittableRandom random = new SplittableRandom(seed);
        int first = random.nextBoolean() ? 0 : random.nextInt(problem.periods());
        int end = random.nextBoolean() ? problem.periods() : 1 + random.nextInt(first, problem.periods());
        Violations violations = new Violations(problem, aim, RuinRecreateTuning.DEFAULT);
        Draft draft = new Draft(violations, problem, new Routes(problem), first, end, problem.startBlocks());
        Arrays.fill(draft.weight, random.nextDouble(0.1, 3));
        Trials trials = new Trials(draft, new Neighbours(problem), 3, random);
        List<Job> jobs = IntStream.range(first * problem.systems(), end * problem.systems())
                .mapToObj(slot -> problem.jobs(slot / problem.systems(), slot % problem.systems()))
                .flatMap(Stream::of)
                .toList();
        for (int trial = 1; trial <= 600 && !jobs.isEmpty(); trial++) {
            trials.tryAround(jobs.get(random.nextInt(jobs.size())), random.nextDouble(30));
            if (trial % 100 == 0) {
                assertAllowed(problem, draft.routes);
                assertAgree(draft, new Draft(violations, problem, draft.routes, first, end, problem.startBlocks()));
            }
        }
    }

    private static void assertAgree(Draft draft, Draft fresh) {
        assertThat(draft.cost()).isCloseTo(fresh.cost(), within(1e-9));
        for (int period = draft.first; period < draft.end; period++) {
            for (int machine = 0; machine < draft.problem.machines(); machine++) {
                int system = draft.problem.systemOf(machine);
                assertThat(draft.start(machine, period)).isEqualTo(fresh.start(machine, period));
                assertThat(draft.moveHours(machine, period)).isEqualTo(fresh.moveHours(machine, period));
                assertThat(draft.violation(period, system)).isEqualTo(fresh.violation(period, system));
            }
        }
    }

    private static void assertAllowed(Sequencing problem, Routes routes) {
        for (int period = 0; period < problem.periods(); period++) {
            for (int machine = 0; machine < problem.machines(); machine++) {
                int[] stops = routes.stops(machine, period);
                assertThat(stops.length).isLessThanOrEqualTo(problem.rounds(period));
                assertThat(IntStream.of(stops).map(problem.sites(period, problem.systemOf(machine))::placeOf))
                        .doesNotContain(-1);
            }
        }
    }

    @Test
    void sweepsThatFindNothingToTrySpendThePatienceToo() {
        Sequencing problem = SyntheticCases.problem(CaseText.woods()
                .table("periods", "period,days,lowbed_hours" + rows(14, period -> row("P" + period, 10, period)))
                .table("harvesting", "block,system,m3_per_hour|A,ctl,10|B,ctl,10|C,tree,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,tree,A,10")
                .table("targets", "block,period,volume_m3|B,P0,100|C,P13,100"));
        RuinAndRecreate search = new RuinAndRecreate(problem, Aim.FEASIBILITY, new Routes(problem));
        for (int sweep = 0; sweep < BRIEF.mostTrials() && search.hasPatience(BRIEF); sweep++) {
            search.sweep(new int[] {problem.systemOf(1)}, noLimits());
        }
        assertThat(search.hasPatience(BRIEF)).isFalse();
    }

    @Test
    void routesToStartFromAreCutToTheRounds() {
        Sequencing problem = SyntheticCases.problem(CaseText.woods()
                .table("periods", "period,days,rounds|P1,10,2")
                .table("targets", "block,period,volume_m3|A,P1,100|B,P1,100|C,P1,100"));
        Routes start = new Routes(problem);
        start.set(0, 0, new int[] {0, 1, 2});
        RuinAndRecreate search = new RuinAndRecreate(problem, Aim.FEASIBILITY, start);
        assertThat(search.isFeasible()).isFalse();
        assertAllowed(problem, search.routes());
    }

    @Test
    void noNumberOfCrowdsIsWorthBreakingALimitOnMoves() {
        Sequencing problem = SyntheticCases.problem(CaseText.woods()
                .yaml("moves: {road_factor: 1, lowbed_handling_hours: 0}")
                .table("periods", "period,days,lowbed_hours" + rows(120, period -> row("P" + period, 3, 0.9)))
                .table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,40,0,|C,80,0,")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10")
                .table("targets", "block,period,volume_m3|B,P0,10" + rows(120, period -> row("A", "P" + period, 10))));
        Routes leaving = new Routes(problem);
        leaving.set(1, 0, new int[] {1});
        for (Aim aim : List.of(Aim.LEAST_UNCUT, Aim.WORKABLE)) {
            RuinAndRecreate search = new RuinAndRecreate(problem, aim, new Routes(problem));
            search.offer(leaving);
            Routes routes = search.improve(BRIEF, noLimits());
            assertThat(Scheduled.of(problem, routes).keepsMoveLimits()).isTrue();
        }
    }

    @Test
    void feasibleRoutesAreNotGivenUpForCheaperOnesThatAllButFit() {
        Sequencing problem = SyntheticCases.problem(CaseText.woods()
                .table("harvesting", "block,system,m3_per_hour|A,ctl,2000|B,ctl,10|C,ctl,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10")
                .table("targets", "block,period,volume_m3|A,P1,200000.00015"));
        Routes both = new Routes(problem);
        both.set(0, 0, new int[] {0});
        both.set(1, 0, new int[] {0});
        Routes routes = new RuinAndRecreate(problem, Aim.FEASIBILITY, both).improve(BRIEF, noLimits());
        assertThat(Scheduled.of(problem, routes).isFeasible()).isTrue();
    }

    @Property(tries = 30, seed = "3")
    void targetsOfNoVolumeDoNotMisleadIt(@ForAll long seed) {
        Sequencing stated = anyCase(seed);
        Sequencing problem = stated.with(
                stated.targets().stream().map(target -> target.withM3(0)).toList());
        RuinAndRecreate search = new RuinAndRecreate(problem, Aim.WORKABLE, new Routes(problem));
        Routes routes = search.improve(BRIEF, noLimits());
        assertThat(Scheduled.of(problem, routes).keepsMoveLimits()).isTrue();
        assertThat(search.isFeasible()).isEqualTo(new RuinAndRecreate(problem, Aim.WORKABLE, routes).isFeasible());
    }
}
