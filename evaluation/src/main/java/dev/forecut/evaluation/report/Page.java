package dev.forecut.evaluation.report;

import com.samskivert.mustache.Mustache;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.json.JsonMapper;

/** Fills a page's template. The template escapes every value, and the page may load nothing and run no script but its own. */
final class Page {
    private Page() {}

    static String render(String template, Map<String, Object> values, String script) {
        Map<String, Object> all = new HashMap<>(values);
        all.put(
                "head",
                fill(
                        "head.html",
                        Map.of(
                                "style",
                                resource("page.css")
                                        + resource("rules.css")
                                        + resource("map.css")
                                        + resource("plan.css")
                                        + resource("books.css")
                                        + resource("print.css"),
                                "scriptHash",
                                sha256(script))));
        all.put("script", script);
        return fill(template, all);
    }

    /** A part of a page. */
    static String fill(String template, Map<String, Object> values) {
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withLoader(part -> new StringReader(resource(part)))
                .compile(resource(template))
                .execute(values);
    }

    /** Joins modules, which must not share a top-level name, into one script. */
    static String bundle(List<String> modules) {
        return modules.stream()
                .map(module ->
                        resource(module).replaceAll("(?m)^import [^;]*;$", "").replaceAll("(?m)^export ", ""))
                .collect(Collectors.joining("\n", "(() => {\n\"use strict\";\n", "})();\n"));
    }

    /** JSON that cannot end the script element that holds it. */
    static String json(Object data) {
        return JsonMapper.shared().writeValueAsString(data).replace("<", "\\u003c");
    }

    /** Text as gzip in Base64, which {@code sheets.js} unpacks. It keeps a report small enough to e-mail. */
    static String packed(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            zipped.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static String resource(String name) {
        try (InputStream file = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            // Browsers hash a script after they have turned its line ends into line feeds.
            return new String(file.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
