package beambook.problem;

import beambook.statement.Diagnostic;
import beambook.statement.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Puts diagnostics, which the code writes in English, into Russian. The core and each kind have a {@code
 * diagnostics_ru.txt} of English patterns, each with its Russian on an indented line below:
 *
 * <pre>{@code
 * {} needs `{}`
 *     для {1р} нужно указать `{2}`
 * a support
 *     опора | опоры
 * }</pre>
 *
 * What fills a pattern's {@code {}} is translated in turn, unless it is in backticks, as the author's words are. In the
 * Russian, {@code {}} is the next filling, {@code {2}} the second, and {@code {1р}} the first in the genitive, which a
 * noun has after its bar. A Russian of {@code =} marks a text that is no part of a diagnostic, and {@code ␣} a space at an end.
 */
public final class DiagnosticCatalogue {
    private static final Pattern SLOT = Pattern.compile("\\{(?:([1-9])(р)?)?}");
    private static final Pattern GENITIVE = Pattern.compile(" \\| (?=[\\p{IsCyrillic}{])");

    /** A separator may stand in a filling too, so a few of its places are tried. */
    private static final int MOST_SPLITS = 4;

    private static final int LONGEST = 4000;

    /** @param words the English between the fillings */
    record Entry(List<String> words, String russian) {}

    /** @param covered how many English characters the patterns account for */
    private record Rendering(String nominative, String genitive, int covered) {}

    private static final class Loaded {
        private static final List<Entry> USED =
                entries().stream().filter(entry -> !entry.russian().equals("=")).toList();
    }

    private final Map<String, Rendering> done = new HashMap<>();

    private DiagnosticCatalogue() {}

    static List<Entry> entries() {
        List<String> lines = Stream.concat(
                        Stream.of(Kinds.SHARED), Kinds.ALL.stream().map(Kinds::folder))
                .flatMap(folder -> Kinds.lines(folder, "diagnostics_ru.txt").stream())
                .map(line -> line.strip().replace('␣', ' '))
                .toList();
        return IntStream.range(0, lines.size() / 2)
                .mapToObj(i -> new Entry(List.of(lines.get(2 * i).split("\\{}", -1)), lines.get(2 * i + 1)))
                .toList();
    }

    public static Diagnostic in(Language language, Diagnostic english) {
        return new Diagnostic(
                english.severity(), english.location(), in(language, english.message()), in(language, english.hint()));
    }

    /** Text that no pattern fits stays as it is. */
    public static String in(Language language, String english) {
        return language == Language.EN || english.length() > LONGEST
                ? english
                : new DiagnosticCatalogue().best(english).nominative();
    }

    private Rendering best(String text) {
        Rendering best = done.get(text);
        if (best != null) {
            return best;
        }
        best = new Rendering(text, text, 0);
        for (Entry entry : Loaded.USED) {
            String first = entry.words().get(0);
            if (text.startsWith(first)
                    && text.endsWith(entry.words().get(entry.words().size() - 1))) {
                for (List<Rendering> fillings : fillings(entry.words(), 1, text, first.length())) {
                    Rendering found = rendering(entry, fillings);
                    best = found.covered() > best.covered() ? found : best;
                }
            }
        }
        done.put(text, best);
        return best;
    }

    /** The ways in which the text from an offset on fits the words from an index on. */
    private List<List<Rendering>> fillings(List<String> words, int index, String text, int from) {
        if (index == words.size()) {
            return from == text.length() ? List.of(List.of()) : List.of();
        }
        String next = words.get(index);
        boolean quoted = StringUtils.countMatches(String.join("", words.subList(0, index)), '`') % 2 == 1;
        int start = index == words.size() - 1 ? Math.max(from, text.length() - next.length()) : from;
        List<List<Rendering>> ways = new ArrayList<>();
        for (int at = text.indexOf(next, start);
                at >= 0 && ways.size() < MOST_SPLITS;
                at = at < text.length() ? text.indexOf(next, at + 1) : -1) {
            String filling = text.substring(from, at);
            if (StringUtils.countMatches(filling, '`') % 2 == 0) {
                for (List<Rendering> rest : fillings(words, index + 1, text, at + next.length())) {
                    Rendering own = quoted ? new Rendering(filling, filling, 0) : best(filling);
                    ways.add(Stream.concat(Stream.of(own), rest.stream()).toList());
                }
            }
        }
        return ways;
    }

    private static Rendering rendering(Entry entry, List<Rendering> fillings) {
        String[] cases = GENITIVE.split(entry.russian(), 2);
        // Of two ways to cover the same words, the one with fewer patterns was written for them.
        int covered = 2 * entry.words().stream().mapToInt(String::length).sum()
                - 1
                + fillings.stream().mapToInt(Rendering::covered).sum();
        return new Rendering(filled(cases[0], fillings), filled(cases[cases.length - 1], fillings), covered);
    }

    private static String filled(String russian, List<Rendering> fillings) {
        Iterator<Rendering> inTurn = fillings.iterator();
        return SLOT.matcher(russian).replaceAll(slot -> {
            Rendering filling =
                    slot.group(1) == null ? inTurn.next() : fillings.get(Integer.parseInt(slot.group(1)) - 1);
            return Matcher.quoteReplacement(slot.group(2) == null ? filling.nominative() : filling.genitive());
        });
    }
}
