package beambook.site.page;

import beambook.site.markdown.Html;
import beambook.site.markdown.MarkdownSurroundings;
import beambook.site.markdown.TiedPunctuation;
import beambook.typeset.markup.MarkupWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A sentence, a title or a label. */
public final class PhraseView {
    public static final PhraseView EMPTY = new PhraseView(List.of(), () -> "", 0);

    private static final int USUAL_LENGTH = 512;

    /** Neither "Poisson's" nor "I-beam". */
    private static final Pattern COMMON_WORD = Pattern.compile("\\p{Lu}\\p{Ll}+( |$)");

    /** In em, generously. */
    private static final double CHARACTER = 0.52;

    /** Formulas are set a little larger than the text. */
    private static final double FORMULA_SCALE = 1.04;

    private final List<Run> runs;
    private final Supplier<String> plain;

    private final double widestFormula;

    private PhraseView(List<Run> runs, Supplier<String> plain, double widestFormula) {
        this.widestFormula = widestFormula;
        this.runs = runs;
        this.plain = plain;
    }

    public List<Run> runs() {
        return runs;
    }

    /** The same for the middle of a list: its first word loses its capital, unless that is a name or the author's own. */
    public PhraseView continued() {
        if (runs.isEmpty() || !COMMON_WORD.matcher(runs.get(0).text()).lookingAt()) {
            return this;
        }
        Run first = runs.get(0);
        List<Run> lowered = new ArrayList<>(runs);
        lowered.set(0, new Run(StringUtils.uncapitalize(first.text()), first.href(), first.formula(), first.after()));
        return new PhraseView(List.copyOf(lowered), plain, widestFormula);
    }

    /** In em, about the width of the longest word or measured formula. */
    double leastWidth() {
        int longest = runs.stream()
                .flatMap(run -> Stream.of(run.text().split(" ")))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.max(FORMULA_SCALE * widestFormula, CHARACTER * longest);
    }

    /** The same where no markup can go. Few phrases are asked for it, so it is made on demand. */
    public String plain() {
        return plain.get();
    }

    /**
     * Words, a link, or a formula between the characters that must stay on its line.
     *
     * @param text the words, or what stands right before the formula
     * @param after what stands right after the formula
     */
    public record Run(
            String text, @Nullable String href, @Nullable Html formula, String after) {
        private void write(MarkupWriter html) {
            if (href != null) {
                html.add("<a href=\"").text(href).add("\">").text(text).add("</a>");
            } else if (formula == null) {
                html.text(text);
            } else if (text.isEmpty() && after.isEmpty()) {
                html.add(formula.markup());
            } else {
                html.add("<span class=\"tied\">").text(text).add(formula.markup());
                html.text(after).add("</span>");
            }
        }
    }

    /** The runs as a page shows them. A page has hundreds, which a template's loop would take a tenth of a build to print. */
    public Html html() {
        MarkupWriter html = new MarkupWriter(USUAL_LENGTH);
        for (Run run : runs) {
            run.write(html);
        }
        return new Html(html.toString());
    }

    /** Collects a phrase from left to right, tying punctuation to the formulas. */
    public static final class Builder {
        private final List<Run> runs = new ArrayList<>();
        private String words = "";
        private double widestFormula;

        public void words(String more) {
            words = words.concat(more);
        }

        public void link(String text, String href) {
            flush(false);
            runs.add(new Run(text, href, null, ""));
        }

        public void formula(MarkdownSurroundings.Image image) {
            widestFormula = Math.max(widestFormula, image.width());
            runs.add(new Run(flush(true), null, image.svg(), ""));
        }

        /** Markup that may break across lines, so nothing is tied to it. */
        public void markup(Html html) {
            flush(false);
            runs.add(new Run("", null, html, ""));
            runs.add(new Run("", null, null, ""));
        }

        public PhraseView build(String plain) {
            return build(() -> plain);
        }

        public PhraseView build(Supplier<String> plain) {
            flush(false);
            return new PhraseView(List.copyOf(runs), plain, widestFormula);
        }

        /** Ends the run of words, and returns what it leaves for a formula that follows. */
        private String flush(boolean beforeFormula) {
            String rest = words;
            words = "";
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && last.formula() != null) {
                int cut = TiedPunctuation.leading(rest);
                runs.set(runs.size() - 1, new Run(last.text(), null, last.formula(), rest.substring(0, cut)));
                rest = rest.substring(cut);
            }
            int end = rest.length() - (beforeFormula ? TiedPunctuation.trailing(rest) : 0);
            if (end > 0) {
                runs.add(new Run(rest.substring(0, end), null, null, ""));
            }
            return rest.substring(end);
        }
    }
}
