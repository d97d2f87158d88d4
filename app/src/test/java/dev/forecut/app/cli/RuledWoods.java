package dev.forecut.app.cli;

import dev.forecut.io.CaseText;

/**
 * A tiny case of format 2, with names that would be markup. The block that is due in P1 loses money, so a plan that skips it earns more.
 * The crew can cut 1,000 m³ in a period.
 */
final class RuledWoods {
    static final String DUE = "<img src=x>";
    static final String ROAD = "<u>Spur";

    private RuledWoods() {}

    static CaseText company() {
        return CaseText.company()
                .file("case.yaml", """
                        format: 2
                        currency: '<i>$'
                        costs: {standby_per_hour: 2}
                        study: {candidates: 0, simulations: 20}
                        uncertainty: [{parameter: standing_volume, distribution: uniform, min: 0.7, max: 1.3}]
                        """)
                .table(
                        "blocks",
                        "block,x_km,y_km,stumpage_per_m3,finish_by,road|" + DUE + ",0,0,60,P1,|B,1,0,0,," + ROAD
                                + "|C,2,0,0,,Dear")
                .table("harvesting", "block,system,m3_per_hour|" + DUE + ",ctl,10|B,ctl,10|C,ctl,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl," + DUE + ",10")
                .table("volumes", "block,product,volume_m3|" + DUE + ",logs,900|B,logs,800|C,logs,100")
                .table("roads", "road,build_cost,ready|" + ROAD + ",700,P2|Dear,90000,")
                .table("closures", "block,period,closed_to|C,P1,cutting|C,P2,hauling")
                .table("harvest_limits", "block,min_m3,max_m3|B,100,500");
    }
}
