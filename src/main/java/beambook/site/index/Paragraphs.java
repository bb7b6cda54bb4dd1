package beambook.site.index;

import beambook.site.markdown.Title;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** The words of an author's text. Most is paragraphs of words and formulas, which need no HTML parser. */
final class Paragraphs {
    private static final String FORMULA = "<svg class=\"math\"";
    private static final String TEX = " data-tex=\"";
    private static final String END = "</p>\n";

    /** What a parser would read otherwise: a tag, an entity, and spaces and hyphens that are not seen. */
    private static final String SPECIAL = "<&\0\u00a0\u00ad\u200b";

    private Paragraphs() {}

    /** The text of each paragraph, as {@link PageText}'s parser gives it; nothing if there is any other markup. */
    static Optional<List<String>> in(String html) {
        List<String> paragraphs = new ArrayList<>();
        for (int from = 0, end; from < html.length(); from = end + END.length()) {
            end = html.indexOf(END, from);
            if (end < 0 || !html.startsWith("<p>", from)) {
                return Optional.empty();
            }
            String words = withoutFormulas(html.substring(from + "<p>".length(), end))
                    .replace("<span class=\"tied\">", "")
                    .replace("</span>", "");
            if (StringUtils.containsAny(words, SPECIAL)) {
                return Optional.empty();
            }
            paragraphs.add(String.join(" ", StringUtils.split(words, " \t\n\f\r")));
        }
        return Optional.of(paragraphs);
    }

    /** An author's raw tag that only starts as a formula does is left, with all that follows it. */
    private static String withoutFormulas(String html) {
        StringBuilder words = new StringBuilder();
        int done = 0;
        for (int start = html.indexOf(FORMULA); start >= 0; start = html.indexOf(FORMULA, done)) {
            int label = html.indexOf(TEX, start);
            int quote = html.indexOf('"', label + TEX.length());
            int end = html.indexOf("</svg>", start);
            if (label < 0 || quote < 0 || end < quote) {
                break;
            }
            String tex = html.substring(label + TEX.length(), quote);
            words.append(html, done, start)
                    .append(Title.readable(tex.indexOf('&') < 0 ? tex : StringEscapeUtils.unescapeXml(tex)));
            done = end + "</svg>".length();
        }
        return words.append(html, done, html.length()).toString();
    }
}
