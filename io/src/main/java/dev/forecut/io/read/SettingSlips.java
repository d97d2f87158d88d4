package dev.forecut.io.read;

import dev.forecut.core.model.Distribution;
import dev.forecut.core.model.Settings;
import dev.forecut.io.yaml.YamlSection;
import java.util.Locale;

/** Warns of legal numbers in {@code case.yaml} that seem to be in another unit. */
final class SettingSlips {
    private static final String SHARE = "is read as a share of 1. For 1%, write 0.01 or 1%.";

    /** Beyond this, the cut-off at 0 raises a normal's mean by half a percent. */
    private static final double WIDEST_NORMAL = 0.5;

    private SettingSlips() {}

    static void warn(YamlSection keys, String key, boolean isOdd, String words) {
        if (isOdd) {
            keys.warn(key, "this value " + words);
        }
    }

    static void ofMoves(YamlSection keys, Settings.Moves moves) {
        warn(
                keys,
                "road_factor",
                moves.roadFactor() < 1 || moves.roadFactor() >= 5,
                "is read as km of road for each straight km. For roads that are 30% longer, write 1.3.");
        warn(keys, "drive_max_km", moves.driveMaxKm() >= 100, "looks like metres. If it is, divide it by 1,000.");
        String speed = "is faster than such a machine goes. Write km an hour, not metres an hour or km a day.";
        warn(keys, "drive_km_per_hour", moves.driveKmPerHour() > 60, speed);
        warn(keys, "lowbed_km_per_hour", moves.lowbedKmPerHour() > 130, speed);
        warn(
                keys,
                "lowbed_handling_hours",
                moves.lowbedHandlingHours() >= 15,
                "looks like minutes. If it is, divide it by 60.");
        warn(keys, "lowbed_unavailable_share", moves.lowbedUnavailableShare() == 1, "leaves no hours, as it " + SHARE);
    }

    static void ofRules(YamlSection keys, Settings.Rules rules) {
        warn(keys, "capacity_reserve", rules.capacityReserve() == 1, "leaves no hours, as it " + SHARE);
        warn(
                keys,
                "min_visit_m3",
                rules.minVisitM3() > 5_000_000,
                "is a very large volume. Write it in m³, not in litres, kg or board feet.");
    }

    static void ofStudy(YamlSection keys, Settings.Study study) {
        warn(keys, "gap", study.gap() >= 0.5, "accepts plans far from the best, as it " + SHARE);
    }

    static void ofDistribution(YamlSection keys, Distribution distribution) {
        if (distribution instanceof Distribution.Normal normal) {
            ofCv(keys, normal.cv());
            warn(
                    keys,
                    "cv",
                    normal.cv() > WIDEST_NORMAL && normal.cv() < 1,
                    String.format(
                            Locale.ROOT,
                            "is so wide that the cut-off at 0 moves the mean factor from 1 to %.3f. Use lognormal, whose mean stays 1.",
                            meanAfterCutOff(normal.cv())));
        } else if (distribution instanceof Distribution.Lognormal lognormal) {
            ofCv(keys, lognormal.cv());
        } else if (distribution instanceof Distribution.Uniform uniform) {
            ofRange(keys, uniform.max());
        } else if (distribution instanceof Distribution.Triangular triangular) {
            ofRange(keys, triangular.max());
        }
    }

    private static void ofCv(YamlSection keys, double cv) {
        warn(
                keys,
                "cv",
                cv >= 1,
                "looks like a percentage, but is read as a share of the mean. For 10%, write 0.1 or 10%."
                        + " If it is meant, use lognormal: the cut-off at 0 moves the mean of a normal this wide.");
    }

    private static void ofRange(YamlSection keys, double max) {
        warn(
                keys,
                "max",
                max >= 10,
                "looks like a percentage or an amount, but the range is of factors on the case's value. For 90% to 110%, write 0.9 and 1.1.");
        warn(
                keys,
                "max",
                max > 0 && max <= 0.25,
                "looks like a change, but the range is of factors on the case's value. For up to 10% more, write 1 and 1.1.");
    }

    /** The mean of max(0, 1 + cv × Z), by the midpoint rule. */
    private static double meanAfterCutOff(double cv) {
        double step = 0.01;
        double mean = 0;
        for (int index = -800; index < 800; index++) {
            double z = (index + 0.5) * step;
            mean += Math.max(0, 1 + cv * z) * Math.exp(-z * z / 2) * step;
        }
        return mean / Math.sqrt(2 * Math.PI);
    }
}
