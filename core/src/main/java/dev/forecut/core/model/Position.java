package dev.forecut.core.model;

import java.io.Serializable;

/** Where a block or mill is. */
public sealed interface Position extends Serializable {
    /** The straight distance, or NaN between positions of different kinds. */
    double straightKmTo(Position other);

    /** Projected coordinates. */
    record Plane(double xKm, double yKm) implements Position {
        @Override
        public double straightKmTo(Position other) {
            return other instanceof Plane to ? StrictMath.hypot(xKm - to.xKm, yKm - to.yKm) : Double.NaN;
        }
    }

    /** Degrees on a sphere of the Earth's mean radius. */
    record Globe(double latitude, double longitude) implements Position {
        private static final double EARTH_RADIUS_KM = 6371.0088;

        @Override
        public double straightKmTo(Position other) {
            if (!(other instanceof Globe to)) {
                return Double.NaN;
            }
            double haversine = haversine(to.latitude - latitude)
                    + StrictMath.cos(Math.toRadians(latitude))
                            * StrictMath.cos(Math.toRadians(to.latitude))
                            * haversine(to.longitude - longitude);
            return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.min(1, haversine)));
        }

        private static double haversine(double degrees) {
            double sine = StrictMath.sin(Math.toRadians(degrees) / 2);
            return sine * sine;
        }
    }
}
