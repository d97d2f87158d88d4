package dev.forecut.workbench.server;

import com.sun.net.httpserver.HttpExchange;
import dev.forecut.evaluation.report.SharedCharts;
import dev.forecut.io.table.BadInputException;
import dev.forecut.workbench.Workbench;
import dev.forecut.workbench.drafts.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Answers the requests that have passed the {@link Gate}. A path is given without the secret. */
record Routes(Workbench workbench, Function<Throwable, String> wording) {
    static final String FILES = "files/";

    /** The page's own scripts and styles, and those that it shares with the report. */
    private static final Pattern RESOURCE = Pattern.compile("(page|report)/([a-z-]+\\.(?:js|css))");

    /** The paths of a command, and of a long poll for the next change. */
    private static final Pattern COMMAND = Pattern.compile("do/([a-z-]+)");

    private static final Pattern STATE = Pattern.compile("state/(-?\\d{1,18})/(\\d{1,18})");

    Reply answer(String path, HttpExchange request) throws IOException, InterruptedException {
        Matcher command = COMMAND.matcher(path);
        if (!request.getRequestMethod().equals(command.matches() ? "POST" : "GET")) {
            return Reply.text(Reply.WRONG_METHOD, "This address does not take that method.");
        }
        try {
            return command.matches() ? command(command.group(1), request) : fetch(path);
        } catch (Workbench.Outdated outdated) {
            return Reply.text(Reply.CONFLICT, String.valueOf(outdated.getMessage()));
        } catch (Refusal | BadInputException refused) {
            return Reply.text(Reply.REFUSED, String.valueOf(refused.getMessage()));
        } catch (JacksonException | Workbench.BadCommand bad) {
            return Reply.text(Reply.BAD_REQUEST, "The command was not understood. Reload the page.");
        } catch (RuntimeException failure) {
            return Reply.text(Reply.FAILED, wording.apply(failure));
        }
    }

    /**
     * Requiring JSON prevents cross-site request forgery: another site would need a CORS preflight, which this server
     * never grants.
     */
    private Reply command(String name, HttpExchange request) throws IOException {
        if (!String.valueOf(request.getRequestHeaders().getFirst("Content-Type"))
                .startsWith(Reply.JSON)) {
            return Reply.text(Reply.WRONG_TYPE, "A command must be JSON.");
        }
        byte[] body = request.getRequestBody().readNBytes(Gate.MOST_BODY_BYTES + 1);
        if (body.length > Gate.MOST_BODY_BYTES) {
            return Gate.tooLarge();
        }
        workbench.command(name, JsonMapper.shared().readTree(body));
        return Reply.json(workbench.state(0));
    }

    private Reply fetch(String path) throws IOException, InterruptedException {
        Matcher state = STATE.matcher(path);
        if (state.matches()) {
            workbench.awaitChange(Long.parseLong(state.group(1)));
            return Reply.json(workbench.state(Long.parseLong(state.group(2))));
        }
        Matcher resource = RESOURCE.matcher(path);
        if (resource.matches()) {
            String name = resource.group(2);
            return read(name, resource.group(1).equals("page") ? own(name) : SharedCharts.resource(name));
        }
        if (path.startsWith(FILES)) {
            Optional<Path> file = workbench.file(path.substring(FILES.length()));
            return read(path, file.isPresent() ? Files.newInputStream(file.get()) : null);
        }
        return switch (path) {
            case "" -> read("index.html", own("index.html"));
            case "d3.js" -> Reply.file(path, SharedCharts.d3().getBytes(StandardCharsets.UTF_8));
            case "case" -> Reply.json(workbench.caseData());
            default -> read(path, null);
        };
    }

    private static @Nullable InputStream own(String name) {
        return Workbench.class.getResourceAsStream("page/" + name);
    }

    private static Reply read(String name, @Nullable InputStream file) throws IOException {
        try (InputStream open = file) {
            return open == null
                    ? Reply.text(Reply.NOT_FOUND, "There is nothing at this address.")
                    : Reply.file(name, open.readAllBytes());
        }
    }
}
