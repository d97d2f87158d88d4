package dev.forecut.io.files;

import dev.forecut.core.model.Keyword;
import dev.forecut.io.table.Layout;

/** The tables of a plan folder beside {@code targets.csv}. */
enum PlanTable {
    HAULS("period block mill product age_days volume_m3"),
    PURCHASES("period mill product age_days offer volume_m3"),
    PROCESSING("period mill product age_days volume_m3"),
    SALES("period mill good line form product age_days quantity"),
    STOCKS("period site product age_days volume_m3"),
    WRITE_OFFS("period site product age_days volume_m3"),
    SHORTAGES("period mill good line quantity");

    /** What a sale delivers. */
    enum Form {
        LOGS,
        OUTPUT
    }

    private final String columns;

    PlanTable(String columns) {
        this.columns = columns;
    }

    Layout layout() {
        return Layout.of(Keyword.of(this), columns, "");
    }
}
