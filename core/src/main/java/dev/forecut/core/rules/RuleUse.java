package dev.forecut.core.rules;

import java.io.Serializable;
import java.util.List;

/** What a rule asks for or allows, and what a plan or a year comes to. */
public record RuleUse(RuleRow rule, double limitM3, double usedM3) implements Serializable {
    /** A rule that is missed by no more than this is kept, since solvers and schedules round. */
    public static final double KEPT_WITHIN_M3 = 0.01;

    /** 0 if the rule is kept. */
    public double missingM3() {
        double m3 = rule.isCap() ? usedM3 - limitM3 : limitM3 - usedM3;
        return m3 > KEPT_WITHIN_M3 ? m3 : 0;
    }

    public boolean isBroken() {
        return missingM3() > 0;
    }

    /** Whether there is nothing to spare. */
    public boolean isAtLimit() {
        return isBroken() || Math.abs(usedM3 - limitM3) <= 0.5;
    }

    public static double brokenM3(List<RuleUse> uses) {
        return uses.stream().mapToDouble(RuleUse::missingM3).sum();
    }
}
