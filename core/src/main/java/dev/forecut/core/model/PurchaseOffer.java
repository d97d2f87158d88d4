package dev.forecut.core.model;

import java.io.Serializable;

/**
 * Logs that another company would deliver to a mill in one period.
 *
 * @param number the offer's place in the purchases table, from 1
 */
public record PurchaseOffer(int number, int mill, int product, int period, double maxM3, double price, double ageDays)
        implements Serializable {}
