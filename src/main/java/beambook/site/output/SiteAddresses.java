package beambook.site.output;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;

/** An address is a path within the book or the site, with slashes, such as {@code 01-bending/overhang.html}. */
public final class SiteAddresses {
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final Pattern REFERENCE =
            Pattern.compile("(?i)\\s(?:src|href|poster|data)\\s*=\\s*(?:\"([^\"#?]*)|'([^'#?]*)|([^\\s>#?]+))");

    private SiteAddresses() {}

    /** The address of a file under a folder. Going through URIs keeps non-ASCII names whole under an ASCII locale. */
    public static String of(Path root, Path file) {
        Path folder = root.toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        if (whole.startsWith(folder)) {
            String address = folder.relativize(whole).toString().replace(File.separatorChar, '/');
            if (isPlain(address)) {
                return address;
            }
        }
        URI top = folder.toUri();
        return decode(top.relativize(whole.toUri()).getRawPath());
    }

    /** Whether an address neither leaves the site nor names a hidden file, as holds for all that a build writes. */
    public static boolean isVisible(String address) {
        String names = "/" + address.replace('\\', '/') + "/";
        return address.indexOf(0) < 0 && !address.contains(":\\") && !names.contains("//") && !names.contains("/.");
    }

    /** The folder that holds an address, with its final slash; empty at the root. */
    public static String folder(String address) {
        return address.substring(0, address.lastIndexOf('/') + 1);
    }

    /** The URL by which the page at one address reaches another. */
    public static String relative(String from, String to) {
        String common = folder(from);
        StringBuilder up = new StringBuilder();
        while (!to.startsWith(common)) {
            common = folder(common.substring(0, common.length() - 1));
            up.append("../");
        }
        return up + encode(to.substring(common.length()));
    }

    /** The addresses that the links and images in the HTML of a page lead to, within the site. */
    public static Set<String> cited(String html, String page) {
        Set<String> cited = new HashSet<>();
        for (Matcher found = REFERENCE.matcher(html); found.find(); ) {
            String url = ObjectUtils.firstNonNull(found.group(1), found.group(2), found.group(3));
            resolve(url.replace("&amp;", "&"), page).ifPresent(cited::add);
        }
        return cited;
    }

    /** The address that a URL on a page leads to, unless it leaves the site or stays on the page. */
    public static Optional<String> resolve(String url, String page) {
        String path = StringUtils.substringBefore(StringUtils.substringBefore(url, '#'), '?');
        if (path.isEmpty() || path.contains(":") || decode(path).startsWith("//")) {
            return Optional.empty();
        }
        URI target = URI.create("/" + encode(page)).resolve(encode(decode(path)));
        return Optional.of(decode(target.getRawPath().substring(1)));
    }

    /** Whether an address is the same in a URL and in any locale, as most are. */
    private static boolean isPlain(String address) {
        for (int i = 0; i < address.length(); i++) {
            if (!isPlain(address.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlain(int code) {
        return code > 0 && code < 128 && (Character.isLetterOrDigit(code) || "/-._~".indexOf(code) >= 0);
    }

    public static String encode(String address) {
        if (isPlain(address)) {
            return address;
        }
        StringBuilder url = new StringBuilder();
        for (byte b : address.getBytes(StandardCharsets.UTF_8)) {
            url.append(
                    isPlain(b)
                            ? Character.toString(b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return url.toString();
    }

    /** Undoes percent escapes; a percent sign that begins none stays. */
    public static String decode(String url) {
        if (url.indexOf('%') < 0) {
            return url;
        }
        return ESCAPES.matcher(url)
                .replaceAll(run -> Matcher.quoteReplacement(
                        new String(HexFormat.of().parseHex(run.group().replace("%", "")), StandardCharsets.UTF_8)));
    }

    /** The file at an address: the reverse of {@link #of}. */
    public static Path file(Path root, String address) {
        if (isPlain(address) && !address.startsWith("/")) {
            return root.toAbsolutePath().resolve(address);
        }
        String base = root.toUri().toString();
        return Path.of(URI.create(base + (base.endsWith("/") ? "" : "/") + encode(address)));
    }
}
