package dev.forecut.scoring;

import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import java.util.Set;

/** The rules that bound a volume: deadlines, the clearing of start blocks, and harvest limits. */
final class Quotas implements Term.OfTour {
    private final Scene scene;
    private final CutQuotas quotas;

    /** By quota. */
    private final int[] accounts;

    Quotas(Scene scene) {
        this.scene = scene;
        quotas = new CutQuotas(scene.conditions());
        accounts = quotas.all().stream()
                .mapToInt(quota -> scene.ledger().addLimit(m3 -> check(quota, m3)))
                .toArray();
    }

    @Override
    public void score(int machine, int period, int start, Tour tour) {
        for (int stop = 0; stop < tour.stops(); stop++) {
            for (CutQuotas.Part part : quotas.of(tour.block(stop))) {
                scene.ledger()
                        .post(
                                accounts[part.quota()],
                                tour.m3(stop)
                                        * part.shareIn(
                                                period, scene.operations().systemOf(machine)));
            }
        }
    }

    /**
     * Posts a quota that is not met. An exceeded cap counts as broken if the plan adds to it. If past cuts alone
     * exceed it, it counts as missed, since no plan can repair that.
     */
    private void check(CutQuotas.Quota quota, double cutM3) {
        double offM3 = new RuleUse(quota.rule(), quota.limitM3(), quota.pastM3() + cutM3).missingM3();
        if (offM3 > 0 && quota.rule().isCap() && cutM3 > RuleUse.KEPT_WITHIN_M3) {
            scene.ledger().broken(Rule.HARVEST_LIMITS, cutM3 - quota.m3(), () -> finding(quota, offM3));
        } else if (offM3 > 0) {
            scene.ledger().missed(offM3, () -> finding(quota, offM3));
        }
    }

    private Finding finding(CutQuotas.Quota quota, double m3) {
        Set<Integer> blocks = quota.scope().blocks();
        return Finding.of(
                scene.forest(),
                quota.rule(),
                quota.rule().kind() == RuleRow.Kind.FINISHES_START_BLOCK
                        ? quota.rule().subject()
                        : Finding.NONE,
                blocks.size() == 1 ? blocks.iterator().next() : Finding.NONE,
                quota.scope().toPeriod(),
                m3);
    }
}
