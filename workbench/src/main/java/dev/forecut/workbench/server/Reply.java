package dev.forecut.workbench.server;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** An answer to one request. */
final class Reply {
    static final int OK = 200;
    static final int BAD_REQUEST = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int WRONG_TYPE = 415;
    static final int REFUSED = 422;
    static final int FAILED = 500;

    static final String JSON = "application/json";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "csv", "text/csv; charset=utf-8",
            "ics", "text/calendar; charset=utf-8",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    final int status;
    final String type;
    final byte[] body;

    Reply(int status, String type, byte[] body) {
        this.status = status;
        this.type = type;
        this.body = body;
    }

    static Reply text(int status, String sentence) {
        return new Reply(status, "text/plain; charset=utf-8", sentence.getBytes(StandardCharsets.UTF_8));
    }

    static Reply json(Object data) {
        return new Reply(OK, JSON, JsonMapper.shared().writeValueAsBytes(data));
    }

    static Reply file(String name, byte[] content) {
        return new Reply(
                OK, TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream"), content);
    }
}
