package beambook.site.page;

import beambook.site.markdown.Html;
import beambook.site.markdown.Punctuation;
import freemarker.template.utility.StringUtil;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence, a title or a label.
 *
 * @param plain the same where no markup can go
 */
public record Phrase(List<Run> runs, String plain) {
    public static final Phrase EMPTY = new Phrase(List.of(), "");

    /**
     * Words, a link, or a formula between the characters that must stay on its line.
     *
     * @param text the words, or what stands right before the formula
     * @param after what stands right after the formula
     */
    public record Run(
            String text, @Nullable String href, @Nullable Html formula, String after) {
        private void write(StringBuilder html) {
            if (href != null) {
                html.append("<a href=\"")
                        .append(escaped(href))
                        .append("\">")
                        .append(escaped(text))
                        .append("</a>");
            } else if (formula == null) {
                html.append(escaped(text));
            } else if (text.isEmpty() && after.isEmpty()) {
                html.append(formula.markup());
            } else {
                html.append("<span class=\"tied\">")
                        .append(escaped(text))
                        .append(formula.markup())
                        .append(escaped(after))
                        .append("</span>");
            }
        }

        private static String escaped(String words) {
            return StringUtil.XHTMLEnc(words);
        }
    }

    /** The runs as a page shows them. A page has hundreds, which a template's loop would take a tenth of a build to print. */
    public Html html() {
        StringBuilder html = new StringBuilder(256);
        for (int i = 0; i < runs.size(); i++) {
            runs.get(i).write(html);
        }
        return new Html(html.toString());
    }

    /** Collects a phrase from left to right, tying punctuation to the formulas. */
    public static final class Builder {
        private final List<Run> runs = new ArrayList<>();
        private String words = "";

        public void words(String more) {
            words = words.concat(more);
        }

        public void link(String text, String href) {
            flush(false);
            runs.add(new Run(text, href, null, ""));
        }

        public void formula(Html image) {
            runs.add(new Run(flush(true), null, image, ""));
        }

        /** Markup that may break across lines, so nothing is tied to it. */
        public void markup(Html html) {
            flush(false);
            runs.add(new Run("", null, html, ""));
            runs.add(new Run("", null, null, ""));
        }

        public Phrase build(String plain) {
            flush(false);
            return new Phrase(List.copyOf(runs), plain);
        }

        /** Ends the run of words, and returns what it leaves for a formula that follows. */
        private String flush(boolean beforeFormula) {
            String rest = words;
            words = "";
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && last.formula() != null) {
                int cut = Punctuation.leading(rest);
                runs.set(runs.size() - 1, new Run(last.text(), null, last.formula(), rest.substring(0, cut)));
                rest = rest.substring(cut);
            }
            int end = rest.length() - (beforeFormula ? Punctuation.trailing(rest) : 0);
            if (end > 0) {
                runs.add(new Run(rest.substring(0, end), null, null, ""));
            }
            return rest.substring(end);
        }
    }
}
