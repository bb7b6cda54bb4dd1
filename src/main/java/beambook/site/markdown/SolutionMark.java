package beambook.site.markdown;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/**
 * Finds {@code <!-- solution -->} and whatever was meant for it. It goes by the text, since to the parser a near miss
 * may be words, code or part of something else.
 *
 * @param root the text, parsed and not yet changed
 */
record SolutionMark(String text, Node root) {
    private static final Pattern EXACT = Pattern.compile("(?iu)<!--\\s*(solution|решение)\\s*-->");
    private static final List<String> WORDS = List.of("solution", "solutions", "решение", "решения");
    private static final Set<String> KINDRED = Set.of("answer", "answers", "sol", "soln", "ответ", "ответы");

    private static final String DASH = "\\p{Pd}−";
    private static final String SPACE = "\\h\\p{Cf}";

    /**
     * One word between what is left of a comment's brackets after autocorrection, escaping or a slip. The groups
     * are the indent, the rest and the word.
     */
    private static final Pattern BRACKETED = Pattern.compile(("(?m)(^[%2$s]{1,80}+)?"
                    + "((?:(?:\\\\?<|&lt;)[%2$s\\\\1]{0,3}[!%1$s]|←|!(?=[%1$s]))[!\\\\%1$s%2$s\\s]{0,40}+"
                    + "(\\p{L}{6,11})[:.!%2$s\\s]{0,40}+[!\\\\%1$s%2$s]{0,40}?(?:>|&gt;|→|[%1$s]\\h*$))")
            .formatted(DASH, SPACE));

    /** The start of a comment, however it ends. */
    private static final Pattern COMMENT =
            Pattern.compile("(?:<|&lt;)\\h?(?:\\\\?!|--|[–—])[%1$s\\s]{0,40}+(?=([^<>→\\n]{1,200}))".formatted(DASH));

    /** A word alone on its line, as a tag, a rule or another language's comment. */
    private static final Pattern FOREIGN = Pattern.compile(
            "(?m)(?<=^\\h{0,40})(?:<|←|%%%%|\\{[#%%]|/[/*]|\\[//]:|!?[%1$s]{2})[^\\p{L}\\n]{0,40}+(\\p{L}++)[^\\p{L}\\n]*+$"
                    .formatted(DASH));

    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    static boolean is(HtmlInline comment) {
        return EXACT.matcher(comment.getLiteral()).matches();
    }

    /** The text with each obvious near miss spelt as the mark, and every line where it was. */
    String mended() {
        return BRACKETED.matcher(text).replaceAll(found -> {
            int start = found.start(2);
            boolean sound =
                    found.group(1) == null && EXACT.matcher(found.group()).matches();
            return sound || !isMarkWord(found.group(3)) || isShownAsCode(start) || isWithinComment(start)
                    ? "$0"
                    : "<!-- solution" + "\n".repeat(StringUtils.countMatches(found.group(), '\n')) + " -->";
        });
    }

    /** The offsets of what looks like the mark and is not, up to the real one. */
    SortedSet<Integer> nearMisses() {
        SortedSet<Integer> misses = new TreeSet<>();
        for (Pattern shape : List.of(COMMENT, FOREIGN)) {
            shape.matcher(text)
                    .results()
                    .filter(found -> isNear(found.group(1)))
                    .forEach(found -> misses.add(found.start()));
        }
        if (misses.isEmpty()) {
            return misses;
        }
        int real = MarkdownNodes.under(root, HtmlInline.class).stream()
                .filter(SolutionMark::is)
                .flatMap(mark -> mark.getSourceSpans().stream())
                .mapToInt(SourceSpan::getInputIndex)
                .min()
                .orElse(text.length());
        misses.removeIf(start -> start >= real || isShownAsCode(start));
        return misses;
    }

    /** An author's note, such as "Answer: 13 mm" or "compare with the solution in the old edition", is not near. */
    private static boolean isNear(String comment) {
        List<String> words = WORD.matcher(comment.replace("&gt;", ""))
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
        boolean figures = comment.chars().anyMatch(Character::isDigit);
        return !words.isEmpty()
                && ((words.size() <= 3 && words.stream().anyMatch(SolutionMark::isMarkWord))
                        || (!figures && isMarkWord(words.get(0)))
                        || (!figures && words.size() <= 2 && words.stream().anyMatch(KINDRED::contains))
                        || (words.size() == 1
                                && WORDS.stream()
                                        .anyMatch(word ->
                                                word.charAt(0) == words.get(0).charAt(0)
                                                        && slips(word, words.get(0)) <= 2)));
    }

    /** With one letter wrong, missing or extra, or with its letters out of order. */
    private static boolean isMarkWord(String typed) {
        String lower = typed.toLowerCase(Locale.ROOT);
        return WORDS.stream()
                .anyMatch(word -> slips(word, lower) <= 1
                        || Arrays.equals(
                                word.chars().sorted().toArray(),
                                lower.chars().sorted().toArray()));
    }

    /** Latin and Cyrillic letters that look alike count as one. */
    private static int slips(String word, String typed) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(StringUtils.replaceChars(word, "оер", "oep"), StringUtils.replaceChars(typed, "оер", "oep"));
    }

    /** A fence that is never closed does not count: it has swallowed the rest of the text by mistake. */
    private boolean isShownAsCode(int offset) {
        return MarkdownNodes.under(root, Node.class).stream()
                .filter(node -> node instanceof Code
                        || (node instanceof FencedCodeBlock fence && fence.getClosingFenceLength() != null))
                .anyMatch(node -> holds(node, offset));
    }

    private boolean isWithinComment(int offset) {
        return MarkdownNodes.under(root, HtmlInline.class).stream()
                .anyMatch(
                        tag -> holds(tag, offset) && tag.getSourceSpans().get(0).getInputIndex() < offset);
    }

    private static boolean holds(Node node, int offset) {
        return node.getSourceSpans().stream()
                .anyMatch(span -> span.getInputIndex() <= offset && offset < span.getInputIndex() + span.getLength());
    }
}
