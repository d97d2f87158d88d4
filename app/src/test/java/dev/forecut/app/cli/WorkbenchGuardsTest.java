package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each request is written by hand, to a workbench that the test has started on loopback. */
class WorkbenchGuardsTest {
    private static final String LOCK =
            "{\"tab\":\"a\",\"revision\":1,\"stay\":{\"machine\":0,\"place\":0},\"isLocked\":true}";

    @TempDir
    private static Path folder;

    private static OpenBench bench;

    @BeforeAll
    static void open() throws IOException {
        bench = OpenBench.of(
                folder.resolve("case"), "--plan", TwoCrews.planIn(folder), "--out", folder.resolve("open"));
    }

    @AfterAll
    static void nothingGotThrough() {
        try (OpenBench open = bench) {
            assertThat(open.client().state.get("revision").asInt()).isEqualTo(1);
        }
    }

    /** In the lines, "|" ends one, and SECRET, HOST and PORT stand for the workbench's own. */
    private static String answer(String lines, String body) throws IOException {
        URI address = bench.address();
        String head = lines.replace("/SECRET/", address.getPath())
                .replace("HOST", address.getAuthority())
                .replace("PORT", String.valueOf(address.getPort()))
                .replace("|", "\r\n");
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((head + "\r\nConnection: close\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "200, GET /SECRET/ HTTP/1.1|Host: HOST",
        "200, GET /SECRET/report/map.js HTTP/1.1|Host: localhost:PORT|Origin: http://localhost:PORT",
        "403, GET / HTTP/1.1|Host: HOST",
        "403, GET /case HTTP/1.1|Host: HOST",
        "403, GET /000000000000000000000000000000000000000000000000/ HTTP/1.1|Host: HOST",
        "403, GET /SECRET/ HTTP/1.1|Host: forest.example:PORT",
        "403, GET /SECRET/ HTTP/1.1|Host: 127.0.0.1",
        "403, GET /SECRET/ HTTP/1.0",
        "403, GET /SECRET/case HTTP/1.1|Host: HOST|Origin: http://forest.example",
        "403, GET /SECRET/case HTTP/1.1|Host: HOST|Origin: null",
        "403, GET /SECRET/case HTTP/1.1|Host: HOST|Origin: http://127.0.0.1:1",
        "404, GET /SECRET/files/../../case/case.yaml HTTP/1.1|Host: HOST",
        "404, GET /SECRET/files/%2e%2e/drafts/drafts.json HTTP/1.1|Host: HOST",
        "404, GET /SECRET/files/drafts/drafts.json HTTP/1.1|Host: HOST",
        "404, GET /SECRET/page/../Workbench.class HTTP/1.1|Host: HOST",
        "404, GET /SECRET/report/Page.class HTTP/1.1|Host: HOST",
        "405, GET /SECRET/do/undo HTTP/1.1|Host: HOST",
        "405, OPTIONS /SECRET/do/undo HTTP/1.1|Host: HOST",
        "413, POST /SECRET/do/lock HTTP/1.1|Host: HOST|Content-Type: application/json|Content-Length: 99999999999"
    })
    void aRequestGetsItsStatus(int status, String lines) throws IOException {
        assertThat(answer(lines, "")).startsWith("HTTP/1.1 " + status).doesNotContainIgnoringCase("Access-Control");
    }

    @ParameterizedTest
    @CsvSource({
        "403, POST /do/lock HTTP/1.1|Host: HOST|Content-Type: application/json",
        "403, POST /SECRET/do/lock HTTP/1.1|Host: HOST|Content-Type: application/json|Origin: http://forest.example",
        "403, POST /SECRET/do/lock HTTP/1.1|Host: forest.example|Content-Type: application/json",
        "415, POST /SECRET/do/lock HTTP/1.1|Host: HOST|Content-Type: text/plain",
        "400, POST /SECRET/do/format HTTP/1.1|Host: HOST|Content-Type: application/json"
    })
    void aSoundCommandFromTheWrongPlaceIsNotDone(int status, String lines) throws IOException {
        assertThat(answer(lines + "|Content-Length: " + LOCK.length(), LOCK)).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void aLargeBodyIsRefusedEvenIfItDoesNotStateItsLength() throws IOException {
        String body = LOCK + " ".repeat(17_000);
        assertThat(answer(
                        "POST /SECRET/do/lock HTTP/1.1|Host: HOST|Content-Type: application/json|Transfer-Encoding: chunked",
                        Integer.toHexString(body.length()) + "\r\n" + body + "\r\n0\r\n\r\n"))
                .startsWith("HTTP/1.1 413");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "'stay':7", "'stay':{'machine':9,'place':0}", "'stay':{'machine':0.5,'place':0}", "'stay':{"
            })
    void aBadCommandIsRefused(String fields) {
        assertThat(bench.client().post("take-out", fields).statusCode()).isEqualTo(400);
    }

    @Test
    void noPathFromThePageIsRead() {
        assertThat(bench.client()
                        .post(
                                "begin",
                                "'folder':'" + folder.resolve("case").toString().replace('\\', '/') + "'")
                        .body())
                .isEqualTo("That plan is no longer there.");
    }

    @Test
    void thePageMayLoadOnlyFromHereAndMayNotBeFramed() {
        assertThat(bench.client()
                        .get("")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'none'");
    }

    /** The rest of 127.0.0.0/8 is loopback too, and would answer if the server listened on every address. */
    @Test
    void itListensOnOneAddress() {
        assertThatThrownBy(() -> {
                    try (Socket socket = new Socket()) {
                        socket.connect(
                                new InetSocketAddress(
                                        "127.0.0.2", bench.address().getPort()),
                                2000);
                    }
                })
                .isInstanceOf(IOException.class);
    }

    @Test
    void aSecondWorkbenchGetsNeitherThePortNorTheDrafts() {
        Invocation samePort = Invocation.of(
                "open", folder.resolve("case"), "--port", bench.address().getPort(), "--out", folder.resolve("other"));
        Invocation sameFolder = Invocation.of("open", folder.resolve("case"), "--out", folder.resolve("open"));
        assertThat(List.of(samePort.status(), sameFolder.status())).containsOnly(2);
        assertThat(samePort.err()).contains("this port cannot be used");
        assertThat(sameFolder.err()).contains("another run is writing to this folder");
    }
}
