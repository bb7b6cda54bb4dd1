package beambook.site.preview;

import beambook.site.output.SiteAddresses;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What a browser may be given from a site's folder. */
record SiteFiles(Path site) {
    static final String HTML = "text/html; charset=utf-8";

    /** The theme's own kinds of file, which Java knows badly or without their encoding. */
    private static final Map<String, String> TYPES = Map.of(
            "html", HTML,
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "csv", "text/csv; charset=utf-8",
            "txt", "text/plain; charset=utf-8",
            "svg", "image/svg+xml",
            "webp", "image/webp",
            "woff2", "font/woff2");

    static String type(String name) {
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        return type != null
                ? type
                : Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), "application/octet-stream");
    }

    /** The file or folder at an address, if with every link followed it lies in the site and is not hidden. */
    Optional<Path> at(String address) {
        try {
            Path root = site.toRealPath();
            Path file = SiteAddresses.file(root, address).toRealPath();
            return SiteAddresses.isVisible(address)
                            && file.startsWith(root)
                            && SiteAddresses.isVisible(
                                    SiteAddresses.of(root, file).replaceFirst("/$", ""))
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException missing) {
            return Optional.empty();
        }
    }
}
