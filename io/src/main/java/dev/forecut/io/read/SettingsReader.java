package dev.forecut.io.read;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Simulations;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.core.model.WorkCalendar;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Range;
import dev.forecut.io.yaml.YamlFile;
import dev.forecut.io.yaml.YamlSection;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads {@code case.yaml}. */
final class SettingsReader {
    static final String FILE = "case.yaml";
    private static final double USUAL_INDIFFERENCE = 0.0025;
    private static final double LARGE_INDIFFERENCE = 0.05;
    private static final String PLACEHOLDERS = "placeholders";

    private final YamlSection root;
    private final Settings.Moves moves;

    private final int format;
    private boolean finishStartedBlocks;
    private boolean unbrokenVisits;
    private double standbyPerHour;
    private int lowbeds;
    private final WorkCalendar calendar;

    SettingsReader(YamlSection root, int format) {
        this.root = root;
        this.format = format;
        Settings.Moves usual = Settings.Moves.DEFAULTS;
        moves = section("moves", keys -> {
            lowbeds = CalendarReader.lowbeds(keys, format);
            return new Settings.Moves(
                    keys.number("road_factor", Range.POSITIVE, usual.roadFactor()),
                    keys.number("drive_max_km", Range.AMOUNT, usual.driveMaxKm()),
                    keys.number("drive_km_per_hour", Range.POSITIVE, usual.driveKmPerHour()),
                    keys.number("lowbed_km_per_hour", Range.POSITIVE, usual.lowbedKmPerHour()),
                    keys.number("lowbed_handling_hours", Range.AMOUNT, usual.lowbedHandlingHours()),
                    keys.number("lowbed_cost_per_hour", Range.AMOUNT, usual.lowbedCostPerHour()),
                    keys.number("lowbed_unavailable_share", Range.SHARE, usual.lowbedUnavailableShare()),
                    keys.number("workload_tolerance", Range.SHARE, usual.workloadTolerance()),
                    keys.count("rounds", ForestReader.ROUNDS, usual.rounds()));
        });
        calendar = CalendarReader.read(root, format, lowbeds);
    }

    static YamlSection open(Optional<Path> file, Faults faults) {
        if (file.isEmpty()) {
            faults.error(
                    FILE,
                    "the file is missing. Add it under exactly this name; the line \"format: " + CaseTable.LATEST_FORMAT
                            + "\" is enough.");
        }
        Optional<YamlSection> parsed = file.flatMap(path -> YamlFile.read(path, FILE, faults));
        parsed.ifPresent(keys -> keys.requireFormat(CaseTable.LATEST_FORMAT));
        return parsed.orElseGet(() -> YamlSection.empty(FILE, faults));
    }

    /** The tables need these before the rest can be checked against the tables. */
    Settings.Moves moves() {
        return moves;
    }

    WorkCalendar calendar() {
        return calendar;
    }

    Settings finish(String folderName, UncertaintyReader entries) {
        Settings.Rules rules = section("rules", this::rules);
        Settings.Costs costs = section("costs", this::costs);
        List<Uncertainty> uncertainty = root.sections("uncertainty").stream()
                .flatMap(entry -> entries.read(entry).stream())
                .toList();
        Settings.Study study = section(
                "study",
                keys -> new Settings.Study(
                        seed(keys),
                        keys.count("candidates", Range.whole(0, Settings.Study.MOST_CANDIDATES), 10),
                        simulations(keys, format),
                        keys.count("feasibility_scenarios", Range.COUNT, 50),
                        keys.number("gap", Range.SHARE, 0.01),
                        indifference(keys, format)));
        Settings settings = new Settings(
                root.text("name").orElse(folderName),
                root.text("currency").orElse("$"),
                rules,
                moves,
                costs,
                uncertainty,
                study,
                section("weights", this::weights),
                isRead(root, PLACEHOLDERS, format) && root.flag(PLACEHOLDERS) ? List.of(FILE) : List.of());
        SettingSlips.ofRules(root.section("rules"), rules);
        SettingSlips.ofMoves(root.section("moves"), moves);
        SettingSlips.ofStudy(root.section("study"), study);
        if (root.has("format") && root.requireFormat(CaseTable.LATEST_FORMAT) != format) {
            root.error(
                    "format",
                    "a variant has the format of its base. Set it in the base's case.yaml, or under the batch's own \"settings\".");
        }
        root.refuseOtherKeys();
        return settings;
    }

    private Settings.Rules rules(YamlSection keys) {
        Settings.Rules rules = new Settings.Rules(
                keys.count("max_periods_per_block", Range.COUNT, Integer.MAX_VALUE),
                keys.count("max_blocks_per_period", Range.COUNT, Integer.MAX_VALUE),
                keys.number("min_visit_m3", Range.AMOUNT, 0),
                keys.number("capacity_reserve", Range.SHARE, 0));
        finishStartedBlocks = isRead(keys, "finish_started_blocks", format) && keys.flag("finish_started_blocks");
        unbrokenVisits = isRead(keys, "unbroken_visits", format) && keys.flag("unbroken_visits");
        return rules;
    }

    private Settings.Costs costs(YamlSection keys) {
        Settings.Costs costs = new Settings.Costs(
                keys.number("haul_per_m3", Range.AMOUNT, 0),
                keys.number("haul_per_m3_km", Range.AMOUNT, 0),
                keys.number("roadside_per_m3_day", Range.AMOUNT, 0),
                keys.number("write_off_per_m3", Range.AMOUNT, 0));
        standbyPerHour =
                isRead(keys, "standby_per_hour", format) ? keys.number("standby_per_hour", Range.AMOUNT, 0) : 0;
        return costs;
    }

    /** For a key of format 2. */
    static boolean isRead(YamlSection keys, String key, int format) {
        return isRead(keys, key, 2, format);
    }

    /** For a key that a later format brought. */
    static boolean isRead(YamlSection keys, String key, int firstFormat, int caseFormat) {
        if (caseFormat < firstFormat) {
            keys.refuseLaterKey(key, firstFormat);
        }
        return caseFormat >= firstFormat;
    }

    /** The keys that are part of {@link PlannerRules}. */
    record RuleKeys(boolean finishStartedBlocks, boolean unbrokenVisits, double standbyPerHour) {}

    /** Once the settings are finished. */
    RuleKeys ruleKeys() {
        return new RuleKeys(finishStartedBlocks, unbrokenVisits, standbyPerHour);
    }

    private static long seed(YamlSection study) {
        try {
            return study.text("seed").map(Long::parseLong).orElse(1L);
        } catch (NumberFormatException notWhole) {
            study.error(
                    "seed",
                    "\"" + study.text("seed").orElse("")
                            + "\" is not a seed. Write a whole number of at most 18 digits.");
            return 1;
        }
    }

    private Map<Criterion, Double> weights(YamlSection keys) {
        Map<Criterion, Double> weights = new EnumMap<>(Criterion.class);
        for (Criterion criterion : Criterion.values()) {
            boolean isKnown = criterion != Criterion.BROKEN_M3 || isRead(keys, Keyword.of(criterion), format);
            if (isKnown && keys.has(Keyword.of(criterion))) {
                weights.put(criterion, keys.number(Keyword.of(criterion), Range.FACTOR));
            }
        }
        if (!weights.isEmpty() && weights.values().stream().allMatch(weight -> weight == 0)) {
            root.error(
                    "weights",
                    "every weight is 0. Give one criterion a weight above 0, or remove them all for the defaults.");
        }
        return weights;
    }

    private <T> T section(String key, Function<YamlSection, T> read) {
        YamlSection section = root.section(key);
        T value = read.apply(section);
        section.refuseOtherKeys();
        return value;
    }

    private static double indifference(YamlSection keys, int format) {
        double share = keys.number("indifference", Range.SHARE, format >= 3 ? USUAL_INDIFFERENCE : 0);
        if (share > LARGE_INDIFFERENCE) {
            keys.warn(
                    "indifference",
                    "this lets the recommended plan give up " + Math.round(100 * share) + "%"
                            + " of the profit. It is a share, so write 0.0025 for a quarter of a percent.");
        }
        return share;
    }

    private static Simulations simulations(YamlSection keys, int format) {
        String key = "simulations";
        boolean isAuto =
                keys.text(key).map(Simulations.AUTO_WORD::equalsIgnoreCase).orElse(format >= 3);
        return isAuto
                ? Simulations.AUTO
                : Simulations.of(keys.count(key, Range.whole(1, Simulations.MOST), Simulations.USUAL));
    }
}
