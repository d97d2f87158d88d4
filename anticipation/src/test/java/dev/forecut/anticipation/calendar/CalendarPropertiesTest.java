package dev.forecut.anticipation.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.RuledCases;
import dev.forecut.anticipation.SyntheticCases;
import dev.forecut.anticipation.verify.CalendarVerifier;
import dev.forecut.core.model.Bases;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Hire;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.WorkCalendar;
import dev.forecut.core.model.WorkingDays;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Pause;
import dev.forecut.core.schedule.Schedule;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The schedules keep the machines' hours, the closures and the bans, and are otherwise random, so most have clashes to settle. */
class CalendarPropertiesTest {
    @Property(tries = 300, seed = "18")
    void theVerifierPassesEveryCalendar(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Conditions conditions = conditions(seed, random);
        Schedule schedule = schedule(conditions, random);
        CalendarBuilder builder = new CalendarBuilder(conditions, schedule);
        CrewCalendar calendar = builder.calendar();
        assertThat(CalendarVerifier.faults(conditions, schedule, calendar)).isEmpty();
        assertThat(new CalendarBuilder(conditions, schedule).calendar()).isEqualTo(calendar);
        assertThat(calendar.delays().isEmpty()).isEqualTo(builder.overruns().isEmpty());
        for (CrewCalendar.Row row : calendar.rows()) {
            List<Pause> parts = calendar.pauses().stream()
                    .filter(pause -> pause.machine() == row.machine()
                            && pause.start().isBefore(row.end())
                            && pause.end().isAfter(row.start()))
                    .toList();
            // A few parts of a wait may each be too short to be shown.
            assertThat(parts.stream().mapToDouble(Pause::hours).sum())
                    .isCloseTo(row.activity() == CrewCalendar.Activity.WAIT ? row.hours() : 0, within(0.5));
            assertThat(parts)
                    .filteredOn(pause -> pause.reason() == Pause.Reason.NO_WORK)
                    .allMatch(pause -> pause.next().period() > calendar.periodAt(pause.start()));
        }
    }

    private static Conditions conditions(long seed, SplittableRandom random) {
        Conditions plain = RuledCases.withRules(SyntheticCases.awkward(seed, 5, 5, 5, 2), seed)
                .conditions();
        int start = random.nextInt(21_100, 21_300);
        ForestCase forest = plain.forest();
        double stretch = random.nextBoolean() ? 1 : random.nextDouble(0.05, 3.1);
        ForestCase dated = new ForestCase(
                forest.settings(),
                forest.periods().stream()
                        .map(period -> new Period(
                                period.name(),
                                stretch * period.days(),
                                period.lowbedHours(),
                                0,
                                period.rounds(),
                                1,
                                1,
                                1,
                                period.moveFactor(),
                                1,
                                0))
                        .toList(),
                forest.blocks(),
                forest.systems(),
                forest.machines().stream()
                        .map(machine -> withTerms(
                                machine,
                                start,
                                stretch
                                        * forest.periods().stream()
                                                .mapToDouble(Period::days)
                                                .sum(),
                                random))
                        .toList(),
                forest.goods(),
                forest.freshness(),
                forest.mills(),
                forest.markets(),
                forest.purchases(),
                forest.stocks(),
                forest.roads(),
                forest.rules(),
                forest.soFar(),
                new WorkCalendar(start, weekdays(random), random.nextInt(24 * 60), random.nextInt(1, 3), null),
                Bases.NONE);
        return new Conditions(dated, plain.scenario(), plain.start());
    }

    private static Set<DayOfWeek> weekdays(SplittableRandom random) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> day == DayOfWeek.MONDAY || random.nextInt(4) > 0)
                .collect(Collectors.toSet());
    }

    /** Some crews get time off, which leaves their hours as stated, some their own working days, and some a contract with gaps. */
    private static Machine withTerms(Machine machine, int start, double horizonDays, SplittableRandom random) {
        List<WorkingDays.TimeOff> timeOff = new ArrayList<>();
        int most = 2 + (int) horizonDays / 4;
        int from = start - 3 + random.nextInt(most);
        for (int runs = Math.max(0, random.nextInt(-2, 4)); runs > 0; runs--) {
            int to = from + random.nextInt(most);
            timeOff.add(new WorkingDays.TimeOff(from, to));
            from = to + 2 + random.nextInt(most);
        }
        Machine dated =
                machine.withDays(new WorkingDays(random.nextInt(3) == 0 ? weekdays(random) : Set.of(), timeOff));
        if (random.nextInt(3) > 0) {
            return dated;
        }
        List<Double> hours = machine.hours().stream()
                .map(each -> random.nextInt(3) == 0 ? 0 : each)
                .toList();
        Set<Integer> hired = IntStream.range(0, hours.size())
                .filter(period -> hours.get(period) > 0)
                .boxed()
                .collect(Collectors.toSet());
        return dated.withHours(hours).withHire(new Hire(1, 0, 1, Hire.UNSIGNED, hired));
    }

    private static Schedule schedule(Conditions conditions, SplittableRandom random) {
        ForestCase forest = conditions.forest();
        List<Schedule.Step> steps = new ArrayList<>();
        for (int machine = 0; machine < forest.machines().size(); machine++) {
            int from = conditions.start().machineBlocks().get(machine);
            for (int period = conditions.start().period();
                    period < forest.periods().size();
                    period++) {
                double left = conditions.machineHours(machine, period);
                for (int round = 0; round < forest.period(period).rounds(); round++) {
                    int block = random.nextInt(forest.blocks().size());
                    Move move = new MoveLimits(conditions).move(machine, period, from, block);
                    if (move.hours() <= left
                            && forest.block(block).isOpen(period)
                            && forest.rules().mayWork(machine, block)) {
                        double share =
                                new double[] {0, 1e-5, 1, random.nextDouble(), random.nextDouble()}[random.nextInt(5)];
                        double hours = share * (left - move.hours());
                        steps.add(new Schedule.Step(machine, period, round, from, block, move, hours, 20 * hours));
                        left = Math.max(0, left - move.hours() - hours);
                        from = block;
                    }
                }
            }
        }
        return new Schedule(steps);
    }
}
