package dev.forecut.app.cli;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Talks to a workbench as its page does. */
final class BenchClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    final URI address;

    /** As it was last told. */
    JsonNode state;

    BenchClient(URI address) {
        this.address = address;
        state = json(get("state/-1/0"));
    }

    static JsonNode json(HttpResponse<String> response) {
        if (response.statusCode() != 200) {
            throw new AssertionError(response.statusCode() + " " + response.body());
        }
        return JsonMapper.shared().readTree(response.body());
    }

    HttpResponse<String> get(String path) {
        return exchange(HttpRequest.newBuilder(address.resolve(path)));
    }

    /** The fields are JSON without its braces, and with ' for ". */
    HttpResponse<String> post(String command, String fields) {
        String body = "{'tab':'" + hashCode() + "','revision':" + state.get("revision") + (fields.isEmpty() ? "" : ",")
                + fields + "}";
        HttpResponse<String> response = exchange(HttpRequest.newBuilder(address.resolve("do/" + command))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
        state = response.statusCode() == 200 ? json(response) : state;
        return response;
    }

    /** For a command that must be done. */
    JsonNode send(String command, String fields) {
        return json(post(command, fields));
    }

    JsonNode await(Predicate<JsonNode> holds) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!holds.test(state)) {
            String failure = state.at("/sheet/failure").asString("");
            if (System.nanoTime() > end || !failure.isEmpty()) {
                throw new AssertionError("The workbench never came to that state. " + failure + state.get("notice"));
            }
            state = json(get("state/" + state.get("version") + "/0"));
        }
        return state;
    }

    double exactNetProfit() {
        return await(now -> now.at("/sheet/timetable/isExact").asBoolean(false))
                .at("/sheet/timetable/netProfit")
                .asDouble();
    }

    /** When the job has ended. */
    JsonNode job(String kind) {
        return await(now -> !now.at("/jobs/" + kind + "/isRunning").asBoolean(true))
                .at("/jobs/" + kind);
    }

    private static HttpResponse<String> exchange(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
