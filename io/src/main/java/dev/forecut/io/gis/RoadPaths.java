package dev.forecut.io.gis;

import dev.forecut.core.model.Polyline;
import dev.forecut.core.model.Position;
import dev.forecut.core.model.Roads;
import dev.forecut.core.model.Site;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The line that a journey between two places of a case follows on the ground. */
public final class RoadPaths {
    private final Roads roads;
    private final ShortestWays ways;
    private final Map<Roads.Leg, Polyline> known = new ConcurrentHashMap<>();

    public RoadPaths(Roads roads) {
        this.roads = roads;
        ways = new ShortestWays(roads.map().network().stretches());
    }

    /** Along the roads if the case has them, and else straight. Empty unless both places have positions in degrees. */
    public Optional<Polyline> between(Site from, Site to) {
        int start = roads.map().network().nodeOf(from);
        int end = roads.map().network().nodeOf(to);
        if (start >= 0 && end >= 0 && start != end) {
            return Optional.of(known.computeIfAbsent(new Roads.Leg(from, to), leg -> ways.line(start, end)));
        }
        return roads.positions().get(from) instanceof Position.Globe one
                        && roads.positions().get(to) instanceof Position.Globe other
                ? Optional.of(new Polyline(one.longitude(), one.latitude(), other.longitude(), other.latitude()))
                : Optional.empty();
    }
}
