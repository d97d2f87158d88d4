package dev.forecut.workbench.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.forecut.io.table.BadInputException;
import dev.forecut.solver.Parallel;
import dev.forecut.workbench.Workbench;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Serves the workbench on the loopback address, with the JDK's own HTTP server. */
public final class WorkbenchServer implements AutoCloseable {
    /** Each open tab occupies one thread with its long poll for the next change. */
    private static final int THREADS = 32;

    /** The page may load only from this server, and no other page may frame it. A report states its own policy. */
    private static final String PAGE_POLICY =
            "default-src 'self'; img-src data:; style-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final String FILE_POLICY = "connect-src 'none'; frame-ancestors 'none'";

    static {
        // The JDK reads these once, when the first server is created. Without nodelay, Nagle's algorithm may hold each
        // reply for 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "10");
        System.setProperty("sun.net.httpserver.maxReqHeaderSize", "65536");
    }

    private final HttpServer server;
    private final Gate gate;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, Parallel::newThread);

    /**
     * Binds the port, or any free port if it is 0. No request is answered until {@link #serve} is called.
     *
     * @throws BadInputException if that cannot be had
     */
    public WorkbenchServer(int port) {
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException taken) {
            throw new BadInputException(
                    "--port " + port,
                    "this port cannot be used (" + taken.getMessage() + "). Choose another, or leave --port out.");
        }
        gate = new Gate(server.getAddress().getPort());
        server.setExecutor(threads);
        server.start();
    }

    /** The page's URL, including the secret. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + gate.root);
    }

    /** Starts answering requests. {@code wording} turns a failure into a message for the planner. */
    public void serve(Workbench workbench, Function<Throwable, String> wording) {
        Routes routes = new Routes(workbench, wording);
        server.createContext("/", request -> {
            try (request) {
                Optional<Reply> refusal = gate.refusal(request);
                String path = refusal.isPresent()
                        ? ""
                        : request.getRequestURI().getRawPath().substring(gate.root.length());
                send(
                        request,
                        refusal.isPresent() ? refusal.get() : routes.answer(path, request),
                        path.startsWith(Routes.FILES) ? FILE_POLICY : PAGE_POLICY);
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static void send(HttpExchange request, Reply reply, String policy) throws IOException {
        Headers headers = request.getResponseHeaders();
        headers.set("Content-Type", reply.type);
        headers.set("Content-Security-Policy", policy);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        boolean hasBody = reply.body.length > 0 && !request.getRequestMethod().equals("HEAD");
        request.sendResponseHeaders(reply.status, hasBody ? reply.body.length : -1);
        if (hasBody) {
            request.getResponseBody().write(reply.body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
