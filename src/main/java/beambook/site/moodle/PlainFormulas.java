package beambook.site.moodle;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Writes as HTML the formulas that are only letters, numbers and units on one line, at a tenth of a picture's size. */
final class PlainFormulas {
    private static final String NO_BREAK = "&nbsp;";

    /** HTML names these as TeX does, and draws the same letter. */
    private static final String GREEK = "alpha|beta|gamma|delta|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau"
            + "|chi|psi|omega|Delta|Sigma|Omega";

    private static final Pattern TOKEN = Pattern.compile("(?<latin>[a-zA-Z]+)|(?<upright>[\\d./()]+)"
            + "|\\\\(?:text|mathrm(?=\\{\\w+}))\\{(?<words>[\\p{L}\\d. ]+)}"
            + "|\\\\(?<greek>" + GREEK + ")(?![a-zA-Z])"
            + "|(?<script>[_^])(?:(?<single>[a-zA-Z\\d])|\\{(?<group>(?:[^{}_^]|\\{[^{}_^]*})++)})(?!\\s*[_^])"
            + "|\\{,}|\\{\\\\cdot}|\\\\[a-zA-Z]+|\\\\?.");

    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry(" ", ""),
            Map.entry("\\ ", NO_BREAK),
            Map.entry("\\,", "\u202F"),
            Map.entry("=", NO_BREAK + "=" + NO_BREAK),
            Map.entry("-", "−"),
            Map.entry("+", "+"),
            Map.entry("\\max", "max"),
            Map.entry("\\min", "min"),
            Map.entry("[", "["),
            Map.entry("]", "]"),
            Map.entry("{,}", ","),
            Map.entry("{\\cdot}", "·"),
            Map.entry("\\cdot", "·"),
            Map.entry("\\varepsilon", "<i>ε</i>"),
            Map.entry("\\varphi", "<i>φ</i>"));

    private final Collection<String> macros;

    /** Takes the names of the book's macros, which may give a command another meaning. */
    PlainFormulas(Collection<String> macros) {
        this.macros = macros;
    }

    /** Empty if the formula has anything more. The type has serifs, or l and I would look alike. */
    Optional<String> html(String tex) {
        return macros.stream().anyMatch(name -> tex.contains(name.startsWith("\\") ? name : "\\" + name))
                ? Optional.empty()
                : Optional.ofNullable(line(tex))
                        .map(html -> "<span style=\"font-family:Times,serif\">" + html + "</span>");
    }

    private static @Nullable String line(String tex) {
        StringBuilder html = new StringBuilder();
        for (Matcher token = TOKEN.matcher(tex.replace('\n', ' ')); token.find(); ) {
            String part = part(token);
            if (part == null) {
                return null;
            }
            html.append(part);
        }
        return html.toString();
    }

    private static @Nullable String part(Matcher token) {
        if (token.group("script") != null) {
            String tag = token.group("script").equals("_") ? "sub>" : "sup>";
            String inner = line(token.group(token.group("single") != null ? "single" : "group"));
            return inner == null ? null : "<" + tag + inner + "</" + tag;
        }
        if (token.group("greek") != null) {
            String letter = StringEscapeUtils.unescapeHtml4("&" + token.group("greek") + ";");
            return Character.isUpperCase(letter.charAt(0)) ? letter : "<i>" + letter + "</i>";
        }
        if (token.group("latin") != null) {
            return "<i>" + token.group() + "</i>";
        }
        if (token.group("words") != null) {
            return token.group("words");
        }
        return token.group("upright") != null ? token.group() : SIGNS.get(token.group());
    }
}
