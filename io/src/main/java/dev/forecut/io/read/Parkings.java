package dev.forecut.io.read;

import dev.forecut.core.model.Bases;
import dev.forecut.core.model.Block;
import dev.forecut.core.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Adds a parking, which is a block without wood, for each base or mill at which a machine starts. {@link Bases} says why. The parkings are
 * numbered after the case's own blocks.
 */
final class Parkings {
    private final CaseNames names;
    private final List<Site> places = new ArrayList<>();

    Parkings(CaseNames names) {
        this.names = names;
    }

    /** The block itself, or the parking at a base or a mill. */
    int blockAt(Site place) {
        if (place.kind() == Site.Kind.BLOCK) {
            return place.index();
        }
        if (!places.contains(place)) {
            places.add(place);
        }
        return names.blocks().size() + places.indexOf(place);
    }

    /** The place that a parking stands for. Any other stays as it is. */
    Site placeOf(Site site) {
        int parking =
                site.kind() == Site.Kind.BLOCK ? site.index() - names.blocks().size() : -1;
        return parking < 0 ? site : places.get(parking);
    }

    List<Block> blocks() {
        Set<Integer> always = IntStream.range(0, names.periods().size()).boxed().collect(Collectors.toSet());
        return places.stream()
                .map(place -> names.of(place.kind()).get(place.index()))
                .map(name ->
                        new Block(name, 0, 0, Integer.MAX_VALUE, List.of(), List.of(), always, always, Block.NO_END))
                .toList();
    }

    /** By parking: its place. */
    Map<Site, Site> twins() {
        return places.stream().collect(Collectors.toMap(place -> Site.roadside(blockAt(place)), place -> place));
    }

    Bases bases() {
        Map<Integer, Site> byBlock = new HashMap<>();
        places.forEach(place -> byBlock.put(blockAt(place), place));
        return new Bases(names.bases().list(), byBlock);
    }
}
