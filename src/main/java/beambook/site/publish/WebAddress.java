package beambook.site.publish;

import beambook.site.output.SiteAddresses;
import java.net.IDN;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a book is published, in ASCII.
 *
 * @param origin such as {@code https://example.org}
 * @param root the path of the site's folder, such as {@code /book/}
 */
public record WebAddress(String origin, String root) {
    private static final Pattern PARTS =
            Pattern.compile("(?i)(https?://)([^/?#]*)([^?#]*?)(?:/index\\.html)?/*(?:[?#].*)?");

    /** Takes the {@code url} of the settings, with or without its final slash or {@code index.html}. */
    public static WebAddress of(String url) {
        Matcher parts = PARTS.matcher(url);
        if (!parts.matches()) {
            throw new IllegalArgumentException(url);
        }
        return new WebAddress(
                parts.group(1) + ascii(parts.group(2)),
                SiteAddresses.encode(SiteAddresses.decode(parts.group(3).replaceAll("/+", "/"))) + "/");
    }

    private static String ascii(String host) {
        try {
            return Stream.of(host.split(":", -1)).map(IDN::toASCII).collect(Collectors.joining(":"));
        } catch (IllegalArgumentException malformed) {
            return host;
        }
    }

    /** The full URL of a file of the site. */
    public String resolve(String address) {
        return origin + root + SiteAddresses.encode(address);
    }
}
