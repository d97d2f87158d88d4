package dev.forecut.io.table;

import java.io.Serializable;

/**
 * Something wrong or doubtful in a user's file, with its mend.
 *
 * @param place the file, then the row and column or the line and key where there is one
 */
public record Fault(String place, String message) implements Serializable {
    @Override
    public String toString() {
        return place + ": " + message;
    }
}
