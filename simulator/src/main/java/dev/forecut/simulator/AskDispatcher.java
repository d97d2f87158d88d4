package dev.forecut.simulator;

import dev.forecut.core.model.Site;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;

/** Carries out a dispatcher's orders, as far as the wood, the offers and the markets go. */
final class AskDispatcher implements Rule {
    private final Conditions expected;
    private final Dispatcher dispatcher;

    AskDispatcher(Conditions expected, Dispatcher dispatcher) {
        this.expected = expected;
        this.dispatcher = dispatcher;
    }

    @Override
    public void apply(Replay replay, int period) {
        Conditions known = replay.conditions.knownIn(period, expected);
        Work work = new Work(replay, period);
        dispatcher.dispatch(period, known, replay.foreseenCuts(period, known), work);
        for (int mill = 0; mill < replay.yards.length; mill++) {
            for (int line : replay.orders.at(mill, period).lines) {
                replay.settle(line, work.logs[line], work.outputs[line]);
            }
        }
    }

    private static final class Work implements Flows {
        /** By line: what it has been sold. */
        final double[] logs;

        final double[] outputs;
        private final Replay replay;
        private final int period;

        Work(Replay replay, int period) {
            this.replay = replay;
            this.period = period;
            logs = new double[replay.forest.markets().size()];
            outputs = new double[logs.length];
        }

        @Override
        public void haul(int block, int mill, int lot, double m3) {
            replay.haul(
                    new Plan.Haul(block, mill, period, lot, m3),
                    replay.forest.haulCostPerM3(block, mill, replay.lots.product(lot)));
        }

        @Override
        public void buy(int offer, double m3) {
            replay.buy(offer, m3);
        }

        @Override
        public void process(int mill, int lot, double m3) {
            replay.ledger.processing += replay.process(mill, period, lot, m3)
                    * replay.forest.mill(mill).processingPerM3();
        }

        @Override
        public void sellLogs(int line, int lot, double m3) {
            double soldM3 =
                    replay.sellLogs(replay.forest.markets().get(line).mill(), period, lot, Math.min(m3, room(line)));
            logs[line] += soldM3;
            replay.note(diary -> diary.sales.add(new Plan.Sale(line, lot, true, soldM3)));
        }

        @Override
        public void sellOutput(int line, double units) {
            outputs[line] += Math.min(units, room(line));
        }

        private double room(int line) {
            return Math.max(
                    0, replay.conditions.quantity(replay.forest.markets().get(line)) - logs[line] - outputs[line]);
        }

        @Override
        public void writeOff(Site site, int lot, double m3) {
            replay.writeOff(site, period, lot, m3);
        }
    }
}
