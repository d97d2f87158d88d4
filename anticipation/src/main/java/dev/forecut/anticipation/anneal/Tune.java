package dev.forecut.anticipation.anneal;

final class Tune {
 static double p(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
 static final double T0 = p("T0", 0.6), T1 = p("T1", 0.05), SPREAD = p("SPREAD", 3), UP = p("UP", 20), W0 = p("W0", 0.2), WS = p("WS", 1);
 static final int LEN = (int) p("LEN", 4), MIN = (int) p("MIN", 2), TRIALS = (int) p("TRIALS", 300);
}
