package dev.forecut.workbench.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Admits only requests from the page that the planner opened. A secret in the URL keeps out the computer's other users
 * and programs. The Host check blocks DNS rebinding, and the Origin check blocks scripts from other sites.
 */
final class Gate {
    /** The largest command is a few hundred bytes. */
    static final int MOST_BODY_BYTES = 16 * 1024;

    private static final int SECRET_BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** The start of every path, as {@code /secret/}. */
    final String root;

    private final Set<String> hosts;

    Gate(int port) {
        byte[] secret = new byte[SECRET_BYTES];
        RANDOM.nextBytes(secret);
        root = "/" + HexFormat.of().formatHex(secret) + "/";
        // A browser leaves out the usual port.
        String ending = port == 80 ? "" : ":" + port;
        hosts = Set.of("127.0.0.1" + ending, "localhost" + ending);
    }

    /** Empty if the request may pass. */
    Optional<Reply> refusal(HttpExchange request) {
        Headers headers = request.getRequestHeaders();
        List<String> host = headers.getOrDefault("Host", List.of());
        if (host.size() != 1 || !hosts.contains(host.get(0).toLowerCase(Locale.ROOT))) {
            return Optional.of(Reply.text(
                    Reply.FORBIDDEN, "The workbench answers only at the address that \"forecut open\" printed."));
        }
        if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host.get(0))::equalsIgnoreCase)) {
            return Optional.of(Reply.text(Reply.FORBIDDEN, "The workbench answers only its own page."));
        }
        if (!hasSecret(String.valueOf(request.getRequestURI().getRawPath()))) {
            return Optional.of(
                    Reply.text(
                            Reply.FORBIDDEN,
                            "This address lacks the secret code that keeps others out, which is new at every start. Use the whole address that \"forecut open\" printed."));
        }
        String length = headers.getFirst("Content-Length");
        return length != null && !(length.matches("\\d{1,9}") && Integer.parseInt(length) <= MOST_BODY_BYTES)
                ? Optional.of(tooLarge())
                : Optional.empty();
    }

    /** Compares in constant time, so that timing does not reveal how much of a guess was right. */
    private boolean hasSecret(String path) {
        return MessageDigest.isEqual(
                root.getBytes(StandardCharsets.UTF_8),
                path.substring(0, Math.min(path.length(), root.length())).getBytes(StandardCharsets.UTF_8));
    }

    static Reply tooLarge() {
        return Reply.text(Reply.TOO_LARGE, "The request is too large.");
    }
}
