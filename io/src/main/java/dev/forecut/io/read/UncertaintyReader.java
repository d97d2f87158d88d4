package dev.forecut.io.read;

import dev.forecut.core.model.Distribution;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.io.table.Range;
import dev.forecut.io.yaml.YamlSection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one entry of the {@code uncertainty} list. */
final class UncertaintyReader {
    private enum Family {
        NORMAL,
        LOGNORMAL,
        UNIFORM,
        TRIANGULAR
    }

    private final CaseTables tables;
    private final CaseNames names;

    UncertaintyReader(CaseTables tables, CaseNames names) {
        this.tables = tables;
        this.names = names;
    }

    Optional<Uncertainty> read(YamlSection entry) {
        Optional<Parameter> parameter = entry.keyword("parameter", Parameter.class);
        Optional<Distribution> distribution =
                entry.keyword("distribution", Family.class).map(family -> distribution(entry, family));
        List<String> only = entry.names("only").stream()
                .map(name -> parameter
                        .map(drawn -> find(entry, drawn.subject(), name))
                        .orElse(name))
                .toList();
        double autocorrelation = entry.number("autocorrelation", Range.between(-1, 1), 0);
        double correlation = SettingsReader.isRead(entry, "correlation", tables.format())
                ? entry.number("correlation", Range.SHARE, 0)
                : 0;
        if (distribution.isEmpty()) {
            // Which of these belong here depends on the distribution, so none is refused.
            Stream.of("cv", "min", "mode", "max").forEach(key -> entry.number(key, Range.FACTOR, 0));
        }
        entry.refuseOtherKeys();
        distribution.ifPresent(shape -> SettingSlips.ofDistribution(entry, shape));
        parameter.ifPresent(drawn -> {
            if (correlation > 0 && drawn.subject() == Parameter.Subject.PERIOD) {
                entry.warn(
                        "correlation",
                        Keyword.of(drawn)
                                + " has one draw in a period, so it has no names to correlate. For its periods, write autocorrelation.");
            }
            if (autocorrelation != 0 && !drawn.variesByPeriod()) {
                entry.warn(
                        "autocorrelation",
                        Keyword.of(drawn)
                                + " is drawn once for each block, so it has no periods to correlate. Remove the key.");
            }
        });
        return parameter.flatMap(
                drawn -> distribution.map(shape -> new Uncertainty(drawn, shape, only, autocorrelation, correlation)));
    }

    /** A name that a variant has dropped stays in the list, which would apply to all if it became empty. */
    private String find(YamlSection entry, Parameter.Subject subject, String name) {
        if (tables.hasDropped(all -> all.of(subject), name, names)) {
            return name;
        }
        int index = names.of(subject).find(name, message -> entry.error("only", message));
        return index < 0 ? name : names.of(subject).get(index);
    }

    private static Distribution distribution(YamlSection entry, Family family) {
        if (family == Family.NORMAL || family == Family.LOGNORMAL) {
            double cv = entry.number("cv", Range.FACTOR);
            return family == Family.NORMAL ? new Distribution.Normal(cv) : new Distribution.Lognormal(cv);
        }
        double min = entry.number("min", Range.FACTOR);
        double max = entry.number("max", Range.FACTOR);
        if (min > max) {
            entry.error("max", "max is below min. Swap them.");
        }
        if (family == Family.UNIFORM) {
            return new Distribution.Uniform(min, max);
        }
        double mode = entry.number("mode", Range.FACTOR);
        if (min <= max && (mode < min || mode > max)) {
            entry.error("mode", "mode is outside the range. Write a number from min to max.");
        }
        return new Distribution.Triangular(min, mode, max);
    }
}
