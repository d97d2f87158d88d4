package dev.forecut.app.starter;

import dev.forecut.io.gis.LayerChoice;
import java.util.Optional;

/**
 * The layers and fields that a case is to start from. A field is empty where none is named.
 *
 * @param epsgCode for the files that state no coordinate system; 0 for none
 */
public record LayerBrief(
        LayerChoice blocks,
        String totalM3Field,
        String m3PerHaField,
        String speciesField,
        Optional<LayerChoice> mills,
        Optional<LayerChoice> roads,
        int epsgCode) {}
