package beambook.site.index;

import beambook.algebra.Memo;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.RussianStemmer;

/** Cuts text into words and finds their stems. {@code words.js} cuts and folds a query in the same way. */
final class WordStemmer {
    private static final Pattern WORD = Pattern.compile("\\p{Nd}++(?:[.,]\\p{Nd}++)*+|\\p{L}[\\p{L}\\p{M}\\u00ad]*+");
    private static final Pattern UNHEARD = Pattern.compile("(?<=[a-z])\\p{M}+|[\\u0301\\u00ad]");

    /** A book uses the same words over and over, and a preview asks for the same passages after every edit. */
    private static final Memo<String, List<Word>> RUNS = new Memo<>(
            1 << 14,
            run -> WORD.matcher(run)
                    .results()
                    .map(MatchResult::group)
                    .map(WordStemmer::fold)
                    .filter(form -> !form.isEmpty())
                    .map(form -> new Word(form, stem(form)))
                    .toList());

    private static final Memo<String, List<Word>> PASSAGES = new Memo<>(1 << 14, WordStemmer::cut);

    /** A word in small letters, without accents, with е for ё and a point for a decimal comma. */
    record Word(String form, String stem) {}

    private WordStemmer() {}

    static List<Word> words(String text) {
        return PASSAGES.get(text);
    }

    private static List<Word> cut(String text) {
        List<Word> words = new ArrayList<>();
        for (String run : text.split(" ", -1)) {
            words.addAll(RUNS.get(run));
        }
        return words;
    }

    private static String fold(String word) {
        String apart = Normalizer.normalize(word, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return Normalizer.normalize(UNHEARD.matcher(apart).replaceAll(""), Normalizer.Form.NFC)
                .replace('ё', 'е')
                .replace(',', '.');
    }

    /** A word's alphabet picks its stemmer, so a page may mix the languages. */
    private static String stem(String word) {
        SnowballStemmer stemmer = Character.UnicodeScript.of(word.codePointAt(0)) == Character.UnicodeScript.CYRILLIC
                ? new RussianStemmer()
                : new EnglishStemmer();
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent();
    }
}
