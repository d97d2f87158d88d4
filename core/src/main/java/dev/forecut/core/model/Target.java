package dev.forecut.core.model;

import java.io.Serializable;

/** A volume that one system is to cut on a block in a period. */
public record Target(int block, int period, int system, double m3) implements Serializable {}
