package beambook.site.preview;

import beambook.site.output.SiteAddresses;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves a site to this computer alone. The reload script joins a page on its way out, and is never on disk. */
public final class PreviewServer implements AutoCloseable {
    /** No site has a hidden file, so these addresses are free. */
    private static final String OWN = ".preview/";

    private static final List<String> OWN_FILES = List.of(OWN + "preview.js", OWN + "preview.css");

    /** A page on the web can point a name of its own at this computer, but then sends that name. */
    private static final Pattern LOCAL = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

    private final HttpServer server;
    private final SiteFiles files;
    private final PreviewEvents news = new PreviewEvents();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final String script = new String(bundled("script.html"), StandardCharsets.UTF_8);

    /** Starts to listen; port 0 takes any free one. */
    public PreviewServer(Path site, int port) throws IOException {
        // Otherwise each answer waits 40 ms between its head and its body.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.files = new SiteFiles(site);
        this.server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://" + server.getAddress().getAddress().getHostAddress() + ":"
                + server.getAddress().getPort() + "/";
    }

    /** Tells the open pages how a build ended, and answers whether that was anything new. */
    public boolean tell(boolean siteChanged, List<FaultNotice> notices) {
        return news.tell(siteChanged, notices);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            // The search index is a script, which any other site could otherwise include and read.
            exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
            String host =
                    Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
            if (!LOCAL.matcher(host).matches()) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_FORBIDDEN, -1);
            } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, -1);
            } else {
                answer(
                        exchange,
                        SiteAddresses.decode(exchange.getRequestURI().getRawPath())
                                .substring(1));
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private void answer(HttpExchange exchange, String path) throws IOException, InterruptedException {
        String address = path.isEmpty() || path.endsWith("/") ? path + "index.html" : path;
        // Taken before the file is read, so that a page caught in the middle of a build is loaded again.
        String version = news.version();
        Optional<Path> file = files.at(address);
        if (address.equals(OWN + "events")) {
            if (begin(exchange, HttpURLConnection.HTTP_OK, "text/event-stream")) {
                news.follow(exchange.getResponseBody());
            }
        } else if (OWN_FILES.contains(address)) {
            if (begin(exchange, HttpURLConnection.HTTP_OK, SiteFiles.type(address))) {
                exchange.getResponseBody().write(bundled(address.substring(OWN.length())));
            }
        } else if (file.filter(Files::isDirectory).isPresent()) {
            exchange.getResponseHeaders().set("Location", "/" + SiteAddresses.encode(address) + "/");
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_MOVED_TEMP, -1);
        } else if (file.filter(Files::isRegularFile).isEmpty()) {
            page(exchange, HttpURLConnection.HTTP_NOT_FOUND, bundled("missing.html"), version);
        } else if (SiteFiles.type(address).equals(SiteFiles.HTML)) {
            page(exchange, HttpURLConnection.HTTP_OK, Files.readAllBytes(file.get()), version);
        } else if (begin(exchange, HttpURLConnection.HTTP_OK, SiteFiles.type(address))) {
            Files.copy(file.get(), exchange.getResponseBody());
        }
    }

    /** A browser moves whatever follows the end of a page into its body, so no template need leave room for it. */
    private void page(HttpExchange exchange, int status, byte[] html, String version) throws IOException {
        if (begin(exchange, status, SiteFiles.HTML)) {
            exchange.getResponseBody().write(html);
            exchange.getResponseBody().write(script.replace("VERSION", version).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Sends the head of an answer, and tells whether a body must follow. */
    private static boolean begin(HttpExchange exchange, int status, String type) throws IOException {
        boolean body = exchange.getRequestMethod().equals("GET");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, body ? 0 : -1);
        return body;
    }

    private static byte[] bundled(String name) throws IOException {
        try (InputStream bytes = PreviewServer.class.getResourceAsStream("/beambook/preview/" + name)) {
            return Objects.requireNonNull(bytes, name).readAllBytes();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
