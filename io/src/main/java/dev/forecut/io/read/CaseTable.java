package dev.forecut.io.read;

import dev.forecut.core.model.Keyword;
import dev.forecut.io.table.Layout;
import java.util.List;

/** The tables of case format 1: their required columns, then their optional ones. */
public enum CaseTable {
    PERIODS(
            "period days",
            "lowbed_hours haul_capacity_m3 rounds productivity_factor harvest_cost_factor haul_cost_factor move_factor decay_factor"),
    BLOCKS("block", "x_km y_km latitude longitude stumpage_per_m3 visit_cost max_machines"),
    HARVESTING("block system m3_per_hour", "cost_per_m3"),
    MACHINES("machine system start_block hours_per_day", "productivity_factor move_factor"),
    VOLUMES("block product volume_m3", ""),
    MILLS(
            "mill",
            "x_km y_km latitude longitude capacity_m3_per_day yard_m3 processing_per_m3 holding_per_m3_day closing_value_per_m3"),
    MARKETS("mill good kind price", "period quantity shortage_cost max_age_days"),
    YIELDS("mill product output per_m3", ""),
    FRESHNESS("product age_days yield_share", ""),
    PURCHASES("mill product max_m3 price", "period age_days"),
    STOCKS("site product volume_m3", "age_days"),
    CLOSURES("block period", ""),
    MACHINE_HOURS("machine period hours", ""),
    DISTANCES("from to km", ""),
    TARGETS("block period volume_m3", "system");

    static final List<CaseTable> ALWAYS_NEEDED = List.of(PERIODS, BLOCKS, HARVESTING, MACHINES);
    static final List<CaseTable> NEEDED_FOR_PLANNING = List.of(VOLUMES, MILLS, MARKETS);

    private final String required;
    private final String optional;

    CaseTable(String required, String optional) {
        this.required = required;
        this.optional = optional;
    }

    public Layout layout() {
        return Layout.of(Keyword.of(this), required, optional);
    }
}
