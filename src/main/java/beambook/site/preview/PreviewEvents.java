package beambook.site.preview;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** The state of the preview, which open pages follow as server-sent events. */
final class PreviewEvents {
    /** A closed page is noticed only when something is sent to it. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private static final Gson JSON = new Gson();

    /** A page that was served at another version than this one loads itself again. */
    private record State(String version, List<FaultNotice> notices) {}

    private State state = new State(UUID.randomUUID().toString(), List.of());

    synchronized String version() {
        return state.version();
    }

    /** Tells every page, and whether that was anything new. */
    synchronized boolean tell(boolean siteChanged, List<FaultNotice> notices) {
        boolean fresh = siteChanged || !notices.equals(state.notices());
        state = new State(siteChanged ? UUID.randomUUID().toString() : state.version(), notices);
        notifyAll();
        return fresh;
    }

    /** Sends the state now and at every change, until the page or the server is closed. */
    void follow(OutputStream page) throws IOException, InterruptedException {
        for (State sent = current(); ; sent = after(sent)) {
            page.write(("retry: 1000\ndata: " + JSON.toJson(sent) + "\n\n").getBytes(StandardCharsets.UTF_8));
            page.flush();
        }
    }

    private synchronized State current() {
        return state;
    }

    private synchronized State after(State sent) throws InterruptedException {
        long due = System.nanoTime() + HEARTBEAT.toNanos();
        while (state.equals(sent) && due - System.nanoTime() > 0) {
            wait(Duration.ofNanos(due - System.nanoTime()).toMillis() + 1);
        }
        return state;
    }
}
