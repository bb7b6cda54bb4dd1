package beambook.site.index;

import beambook.site.output.SiteOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The files that {@code search.js} reads. Words are shelved by their first two letters and texts by their order, so a
 * query loads one shelf for each word and only the texts that it shows. Editing a page rewrites its file of texts and
 * the shelves of the words that came or went.
 */
public final class SearchIndex {
    public static final int TEXTS_IN_FILE = 16;

    private static final int PAGES_PER_SHELF = 32;
    private static final int MOST_SHELVES = 512;

    /** How much a word counts in a title, among the topics and methods, and in the text. */
    private static final int TITLE = 3;

    private static final int SUBJECT = 2;
    private static final int TEXT = 1;

    /**
     * A page as a result shows it.
     *
     * @param href from the top of the site
     * @param thumbnail likewise; empty if it has none
     * @param subjects its topics and the titles of its methods
     */
    public record Excerpt(
            String href,
            String language,
            String number,
            String title,
            String chapter,
            String thumbnail,
            List<String> subjects,
            List<PageDigest.Passage> passages) {}

    /** The parts of a {@link Excerpt} whose words are searched. */
    public record Wording(String number, String title, List<String> subjects, List<PageDigest.Passage> passages) {}

    private record Layout(int shelves, int textsInFile) {}

    /** {@code pages} holds, for each page, its distance from the one before, times four, plus the word's weight. */
    private record Term(String stem, SortedSet<String> forms, List<Integer> pages) {}

    /** Pages are added in their order, so each entry of a {@link Term} is known as soon as its page has been read. */
    private static final class Occurrences {
        private final SortedSet<String> forms = new TreeSet<>();
        private final List<Integer> pages = new ArrayList<>();
        private int last;

        /** A page's weightier words come first. */
        void add(int page, int weight) {
            if (page != last || pages.isEmpty()) {
                pages.add((page - last) * 4 + weight);
                last = page;
            }
        }
    }

    private final List<SortedMap<String, Occurrences>> shelves;

    private final Map<String, Occurrences> byForm = new HashMap<>();

    private SearchIndex(int pages) {
        int count = Math.min(MOST_SHELVES, Integer.highestOneBit(Math.max(1, pages / PAGES_PER_SHELF)));
        shelves = Stream.<SortedMap<String, Occurrences>>generate(TreeMap::new)
                .limit(count)
                .toList();
    }

    /** Writes one file of texts, counted from 0, into a folder of the site. */
    public static void writeTexts(List<Excerpt> texts, int number, String folder, SiteOutput output) {
        output.write(folder + "texts-" + number + ".js", DataScript.of(texts));
    }

    /** Writes the words of all pages, given in reading order. */
    public static void writeWords(List<Wording> pages, String folder, SiteOutput output) {
        BiConsumer<String, Object> file = (name, data) -> output.write(folder + name + ".js", DataScript.of(data));
        SearchIndex index = new SearchIndex(pages.size());
        for (int page = 0; page < pages.size(); page++) {
            Wording wording = pages.get(page);
            index.add(page, wording.number() + " " + wording.title(), TITLE);
            index.add(page, String.join(" ", wording.subjects()), SUBJECT);
            for (PageDigest.Passage passage : wording.passages()) {
                index.add(page, passage.text(), TEXT);
            }
        }
        file.accept("layout", new Layout(index.shelves.size(), TEXTS_IN_FILE));
        for (int shelf = 0; shelf < index.shelves.size(); shelf++) {
            List<Term> terms = new ArrayList<>();
            index.shelves.get(shelf).forEach((stem, found) -> terms.add(new Term(stem, found.forms, found.pages)));
            file.accept("words-" + shelf, terms);
        }
    }

    private void add(int page, String text, int weight) {
        for (WordStemmer.Word word : WordStemmer.words(text)) {
            Occurrences found = byForm.get(word.form());
            if (found == null) {
                found = shelve(word.form(), word.stem());
                byForm.put(word.form(), found);
            }
            found.add(page, weight);
        }
    }

    private Occurrences shelve(String word, String stem) {
        int shelf = (word.charAt(0) * 131 + (word.length() > 1 ? word.charAt(1) : 0)) % shelves.size();
        Occurrences found = shelves.get(shelf).computeIfAbsent(stem, absent -> new Occurrences());
        found.forms.add(word);
        return found;
    }
}
