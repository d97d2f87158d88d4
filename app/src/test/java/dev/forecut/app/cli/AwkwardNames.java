package dev.forecut.app.cli;

import dev.forecut.io.CaseText;

/** A small company whose every name would be markup, script or a formula if it were not kept as text. */
final class AwkwardNames {
    static final String BLOCK = "</script><img src=x onerror=alert(1)>";
    static final String MACHINE = "=1+1";
    static final String TITLE = "<b id=injected>{{name}} & Cie</b>";

    private AwkwardNames() {}

    static CaseText company() {
        return new CaseText()
                .yaml(
                        "name: '" + TITLE + "'",
                        "currency: '<i>$'",
                        "study: {candidates: 2, simulations: 40}",
                        "uncertainty: [{parameter: standing_volume, distribution: normal, cv: 0.3}, {parameter: demand, distribution: normal, cv: 0.3},"
                                + " {parameter: price, distribution: uniform, min: 0.3, max: 1.7}]")
                .table("periods", "period,days|<!--,10|+P2,10")
                .table("blocks", "block,x_km,y_km|" + BLOCK + ",0,0|@B,30,10|007,0.5,0")
                .table(
                        "harvesting",
                        "block,system,m3_per_hour,cost_per_m3|" + BLOCK + ",-ctl,10,20|@B,-ctl,10,22|007,-ctl,10,25")
                .table("machines", "machine,system,start_block,hours_per_day|" + MACHINE + ",-ctl,007,10")
                .table("volumes", "block,product,volume_m3|" + BLOCK + ",logs,700|@B,logs,800|007,logs,900")
                .table("mills", "mill,x_km,y_km|<u>Mill,0,10")
                .table(
                        "markets",
                        "mill,good,kind,quantity,price,shortage_cost|<u>Mill,logs,contract,600,60,10|<u>Mill,logs,spot,400,45,");
    }
}
