package dev.forecut.io.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Decides which feature an overlap counts for, where several features of one place cover the same ground. Among features of one kind, it
 * counts only for the one of the highest rank. Between features of different kinds, it counts for each. Both functions take a feature's
 * field values.
 */
public record Stacking(Function<List<String>, String> kindOf, ToDoubleFunction<List<String>> rankOf) {

    /** What each feature keeps of its shape, in the features' order. */
    List<Geometry> kept(List<Feature> features) {
        List<Geometry> kept =
                new ArrayList<>(features.stream().map(Feature::shape).toList());
        Map<String, List<Geometry>> higherByKind = new HashMap<>();
        List<Integer> highestFirst = IntStream.range(0, features.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        at -> -rankOf.applyAsDouble(features.get(at).values())))
                .toList();
        for (int at : highestFirst) {
            Geometry whole = Shapes.ground(features.get(at).shape());
            List<Geometry> higher =
                    higherByKind.computeIfAbsent(kindOf.apply(features.get(at).values()), kind -> new ArrayList<>());
            for (Geometry above : higher) {
                if (above.getEnvelopeInternal().intersects(kept.get(at).getEnvelopeInternal())) {
                    kept.set(at, OverlayNGRobust.overlay(Shapes.ground(kept.get(at)), above, OverlayNG.DIFFERENCE));
                }
            }
            higher.add(whole);
        }
        return kept;
    }
}
