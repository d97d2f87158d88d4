package dev.forecut.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Solvers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of {@code highs_c_api.h} that Forecut calls, without their {@code Highs_} prefix. HighsInt has 32 bits. */
final class HighsLibrary {
    private static boolean loaded;

    private HighsLibrary() {}

    /** Unpacks this platform's library and binds the methods below to it, once. */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        String name = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        try (InputStream bundled =
                HighsLibrary.class.getResourceAsStream("ortools-" + Platform.RESOURCE_PREFIX + "/" + name)) {
            if (bundled == null) {
                throw new SolverException("HiGHS is not bundled for " + Platform.RESOURCE_PREFIX
                        + ". Use Linux, macOS or Windows on a 64-bit processor, or Gurobi.");
            }
            if (Platform.isWindows()) {
                Unpacking.removeLeftovers(Path.of(System.getProperty("java.io.tmpdir")), name);
            }
            Path file = Unpacking.unpack(bundled.readAllBytes(), name);
            FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
            Native.register(
                    HighsLibrary.class,
                    NativeLibrary.getInstance(
                            file.toString(),
                            Map.of(Library.OPTION_FUNCTION_MAPPER, prefix, Library.OPTION_STRING_ENCODING, "UTF-8")));
            muteCStandardOutput();
            loaded = true;
        } catch (IOException | UnsatisfiedLinkError failure) {
            throw new SolverException(
                    "HiGHS could not be loaded (" + failure.getMessage()
                            + "). The temporary folder must allow writing and"
                            + " running files; choose another with JAVA_OPTS=-Djava.io.tmpdir=DIR.",
                    failure);
        }
    }

    /**
     * The Windows build's workers lock mutexes that need the msvcp140.dll of a recent Visual C++. Many JDKs load an older copy first, with
     * which they crash. With one thread HiGHS starts no workers.
     */
    static int usableThreads(int asked, boolean isWindows) {
        return isWindows ? 1 : asked;
    }

    /**
     * HiGHS 1.12 has a stray printf that no option turns off, and standard output is for results. This points C's stream at the null
     * device. Java's own does not go through it.
     */
    private static void muteCStandardOutput() {
        // glibc, which the Linux build of HiGHS needs, documents that the stream may be assigned.
        if (Platform.isLinux() && Boolean.getBoolean(Solvers.MUTE_NATIVE_OUTPUT)) {
            NativeLibrary process = NativeLibrary.getProcess();
            Pointer nowhere = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
            if (nowhere != null) {
                process.getGlobalVariableAddress("stdout").setPointer(0, nowhere);
            }
        }
    }

    /** HighsCCallbackType. The first field of what it is to fill in is the flag that interrupts the solve. */
    public interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer report, Pointer reply, Pointer data);
    }

    static native int setCallback(Pointer highs, Listener listener, @Nullable Pointer data);

    static native int startCallback(Pointer highs, int type);

    static native String version();

    static native Pointer create();

    static native void destroy(Pointer highs);

    static native void resetGlobalScheduler(int blocking);

    static native int setBoolOptionValue(Pointer highs, String option, int value);

    static native int setIntOptionValue(Pointer highs, String option, int value);

    static native int setDoubleOptionValue(Pointer highs, String option, double value);

    static native int passMip(
            Pointer highs,
            int columns,
            int rows,
            int nonZeros,
            int matrixFormat,
            int sense,
            double offset,
            double[] cost,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value,
            int @Nullable [] integrality);

    static native int setStringOptionValue(Pointer highs, String option, String value);

    static native int addCols(
            Pointer highs,
            int columns,
            double[] cost,
            double[] lower,
            double[] upper,
            int nonZeros,
            int[] start,
            int[] index,
            double[] value);

    static native int addRow(Pointer highs, double lower, double upper, int nonZeros, int[] index, double[] value);

    static native int deleteColsBySet(Pointer highs, int count, int[] columns);

    static native int clearSolver(Pointer highs);

    static native int changeColBounds(Pointer highs, int column, double lower, double upper);

    static native int zeroAllClocks(Pointer highs);

    static native int setSolution(
            Pointer highs,
            double[] columnValue,
            double @Nullable [] rowValue,
            double @Nullable [] columnDual,
            double @Nullable [] rowDual);

    static native int run(Pointer highs);

    static native int getModelStatus(Pointer highs);

    static native double getObjectiveValue(Pointer highs);

    static native int getIntInfoValue(Pointer highs, String info, int[] value);

    static native int getDoubleInfoValue(Pointer highs, String info, double[] value);

    static native int getSolution(
            Pointer highs,
            double[] columnValue,
            double @Nullable [] columnDual,
            double @Nullable [] rowValue,
            double @Nullable [] rowDual);
}
