package beambook.site;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The real {@code serve} command on a free port, in a thread of this process. */
public final class Serving implements AutoCloseable {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final Thread thread;
    private final int port;

    public Serving(TestBook book, String... more) {
        String[] arguments = Stream.concat(Stream.of("serve", book.folder().toString(), "--port", "0"), Stream.of(more))
                .toArray(String[]::new);
        thread = new Thread(() -> Main.run(arguments, printed, printed));
        thread.start();
        await(() -> printed().contains("Ctrl+C"));
        port = Integer.parseInt(printed().replaceFirst("(?s).*Open http://127\\.0\\.0\\.1:(\\d+)/.*", "$1"));
    }

    public int port() {
        return port;
    }

    public String url(String address) {
        return "http://127.0.0.1:" + port + "/" + address;
    }

    public String printed() {
        return printed.toString(StandardCharsets.UTF_8);
    }

    public String get(String path) {
        return ask("GET " + path, "127.0.0.1:" + port);
    }

    /** The whole answer to a request that is sent just as it is written, which no HTTP client would do. */
    public String ask(String request, String host) {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void awaitPage(String path, String words) {
        await(() -> get(path).contains(words));
    }

    public void await(BooleanSupplier condition) {
        Instant limit = Instant.now().plusSeconds(120);
        while (!condition.getAsBoolean()) {
            assertThat(thread.isAlive() && Instant.now().isBefore(limit))
                    .as(printed())
                    .isTrue();
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        Instant limit = Instant.now().plusSeconds(120);
        while (thread.isAlive()) {
            assertThat(Instant.now()).as("waiting for serve to stop").isBefore(limit);
            LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
        }
    }
}
