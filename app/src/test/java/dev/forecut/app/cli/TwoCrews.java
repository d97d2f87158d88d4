package dev.forecut.app.cli;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Two crews with 100 hours in each of two periods, at 10 m³ an hour, and a mill that pays 50 for up to 900 m³ in each. M1 starts on A and M2
 * on C, which have 800 m³ each. B lies next to A and has 100 m³, but its stumpage is 60. Nobody may cut D, and C is due by P2.
 */
final class TwoCrews {
    static final String B = "=B<i>";

    private TwoCrews() {}

    static CaseText company() {
        return CaseText.company()
                .file(
                        "case.yaml",
                        "format: 2\nmoves: {workload_tolerance: 1}\nstudy: {candidates: 0, simulations: 2}\n")
                .table(
                        "blocks",
                        "block,x_km,y_km,stumpage_per_m3,finish_by|A,0,0,0,|" + B + ",1,0,60,|C,80,0,0,P2|D,2,0,0,")
                .table("harvesting", "block,system,m3_per_hour|A,ctl,10|" + B + ",ctl,10|C,ctl,10|D,ctl,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,C,10")
                .table("volumes", "block,product,volume_m3|A,logs,800|" + B + ",logs,100|C,logs,800|D,logs,100")
                .table("bans", "machine,block|M1,D|M2,D")
                .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,900,50");
    }

    /** Writes the case to the folder "case" in a folder, and beside it the plan in which M1 cuts A in P1, and M2 cuts C in P2. Gives that plan's folder. */
    static Path planIn(Path folder) throws IOException {
        Path sequence = Files.writeString(folder.resolve("mine.csv"), "machine,block,from_period\nM1,A,P1\nM2,C,P2\n");
        Invocation.into(
                folder.resolve("plan"), "plan", company().writeTo(folder.resolve("case")), "--sequence", sequence);
        return folder.resolve("plan");
    }
}
