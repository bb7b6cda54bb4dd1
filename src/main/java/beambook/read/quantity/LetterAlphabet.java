package beambook.read.quantity;

import beambook.algebra.Letter;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The letters of a problem, with all the ways of writing each: F1, F_1 and F₁; alpha and α; a Cyrillic а for a. */
public final class LetterAlphabet {
    /** The name EI stands for this letter when it has a value or is sought, and otherwise for the product of E and I. */
    public static final Letter EI = Letter.of("EI");

    private static final String GREEK = "αβγδεζηθικλμνξρστυφχψω";
    private static final List<String> GREEK_NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa"
                    + " lambda mu nu xi rho sigma tau upsilon phi chi psi omega")
            .split(" ", -1));
    private static final Pattern NAME = Pattern.compile("\\p{L}+(?:\\d+|_[\\p{L}\\d]+(?:,[\\p{L}\\d]+)*)?'*");
    private static final Pattern PARTS = Pattern.compile("(\\p{L}*)(.*)");
    private static final Pattern PRIMED_SUBSCRIPT = Pattern.compile("('++)(_[\\p{L}\\d,]++)");

    /** A Greek letter before another, as in DeltaH, Δt and phiM_n. */
    private static final Pattern PREFIXED = Pattern.compile("(Delta|Δ)(\\p{L}.*)|([a-z]{2,}|[α-ω])(\\p{Lu}.*)");

    private static final Pattern RUSSIAN_SUBSCRIPT = Pattern.compile("_[а-яё]{2,}$");
    private static final Set<String> RESERVED = Set.of("pi", "π", "sqrt");

    private final Map<String, QuantitySyntax> spellings = new LinkedHashMap<>();
    private final Set<Letter> declared = new LinkedHashSet<>();

    private final boolean allUnits;
    private int most = InputLimits.LETTERS;

    public LetterAlphabet() {
        this(false);
    }

    /** With {@code allUnits}, the units of mass, time, temperature and power stand beside its letters. */
    LetterAlphabet(boolean allUnits) {
        this.allUnits = allUnits;
        QuantitySyntax modulus = new QuantitySyntax.Name(Letter.E);
        QuantitySyntax secondMoment = new QuantitySyntax.Name(Letter.I);
        spellings.put("E", modulus);
        spellings.put("I", secondMoment);
        spellings.put("EI", new QuantitySyntax.Product(List.of(modulus, secondMoment)));
    }

    boolean hasAllUnits() {
        return allUnits;
    }

    /** The same spellings, to which results can be added without counting against the limit of letters. */
    LetterAlphabet copy() {
        LetterAlphabet copy = new LetterAlphabet(allUnits);
        copy.spellings.putAll(spellings);
        copy.most = InputLimits.STEPS;
        return copy;
    }

    /** Whether a name starts with a Greek letter, typed or spelt out. */
    public static boolean isGreek(String name) {
        return forms(key(name)).size() > 1;
    }

    /** A name with plain characters for its subscripts and variant forms. */
    static String plain(String name) {
        String plain = inPlainCharacters(name);
        // f'_c and f_c' are one letter.
        return plain.contains("'_") ? PRIMED_SUBSCRIPT.matcher(plain).replaceAll("$2$1") : plain;
    }

    private static String inPlainCharacters(String name) {
        if (Spelling.isAscii(name) && StringUtils.containsNone(name, '{', '}', '\\')) {
            return name;
        }
        String underscored = name.replaceAll("(?<=[\\p{L}&&[^\\p{Lm}]])(?=[ᵢ-ᵪₐ-ₜ])", "_");
        return Normalizer.normalize(underscored, Normalizer.Form.NFKC)
                .replaceAll("[{}\\\\\\p{Cf}]", "")
                .replace('′', '\'')
                .replace('’', '\'');
    }

    /** The form in which names are compared. */
    public static String key(String name) {
        return Spelling.latin(withoutIndexMarks(plain(name)));
    }

    private static String withoutIndexMarks(String name) {
        return name.indexOf('_') < 0 ? name : name.replaceAll("_(?=\\d)", "");
    }

    /** Refuses what cannot name a letter or a point, and gives the name its printed form. */
    public static String name(SourcePhrase written, String what, String examples) {
        String name = Spelling.latin(plain(written.text()));
        if (name.length() > InputLimits.NAME_CHARACTERS || !NAME.matcher(name).matches()) {
            throw written.fault(
                    written.quoted() + " cannot name " + what,
                    "a name starts with a letter and may end in a subscript, as in " + examples + "; the limit is "
                            + InputLimits.NAME_CHARACTERS + " characters");
        }
        return name;
    }

    /** Declares a letter, or finds it if it is declared already. Empty for EI unless it is one {@code whole} letter. */
    public Optional<Letter> declare(SourcePhrase written, boolean whole) {
        String name = name(written, "a letter", "`F`, `a1`, `M_0` or `alpha`");
        if (RESERVED.contains(name)) {
            throw written.fault(written.quoted() + " has a meaning of its own", "choose another letter");
        }
        if (name.equals(EI.name()) && !whole) {
            return Optional.empty();
        }
        // The subscript of τ_ср is a Russian word, though each of its letters has a Latin twin.
        Matcher word = RUSSIAN_SUBSCRIPT.matcher(plain(written.text()));
        Letter letter = letter(name)
                .orElse(Letter.of(word.find() ? name.substring(0, name.indexOf('_')) + word.group() : name));
        if (declared.add(letter) && declared.size() > most) {
            throw declared.size() > InputLimits.LETTERS + 1
                    ? Faults.alreadyReported()
                    : written.fault(
                            "there are more letters than the limit of " + InputLimits.LETTERS,
                            "write some of the values as numbers");
        }
        forms(key(name)).forEach(form -> spellings.put(form, new QuantitySyntax.Name(letter)));
        spellings.put(plain(written.text()), new QuantitySyntax.Name(letter));
        return Optional.of(letter);
    }

    /** A Greek letter may be typed or spelt out. */
    private static List<String> forms(String key) {
        Matcher parts = PARTS.matcher(key);
        String base = parts.matches() ? parts.group(1) : key;
        String rest = key.substring(base.length());
        String lower = base.toLowerCase(Locale.ROOT);
        int index = base.length() == 1 ? GREEK.indexOf(lower) : GREEK_NAMES.indexOf(lower);
        if (index < 0) {
            Matcher prefixed = PREFIXED.matcher(key);
            if (!prefixed.matches()) {
                return List.of(key);
            }
            int first = prefixed.group(1) == null ? 3 : 1;
            return forms(prefixed.group(first)).stream()
                    .flatMap(prefix -> forms(prefixed.group(first + 1)).stream().map(prefix::concat))
                    .toList();
        }
        boolean capital = Character.isUpperCase(base.charAt(0));
        return Stream.of(GREEK.substring(index, index + 1), GREEK_NAMES.get(index))
                .map(form -> capital ? Character.toUpperCase(form.charAt(0)) + form.substring(1) : form)
                .map(form -> form + rest)
                .toList();
    }

    /** The letter with this name, however it is written. */
    public Optional<Letter> letter(String name) {
        return spellings.get(key(name)) instanceof QuantitySyntax.Name found
                ? Optional.of(found.letter())
                : Optional.empty();
    }

    /** The declared letters, in order. */
    public Set<Letter> letters() {
        return Collections.unmodifiableSet(declared);
    }

    /** Whether a word is one letter, spelt as it was declared and not by a look-alike. */
    boolean isSpelt(String word) {
        return spellings.containsKey(plain(word));
    }

    /** A word as letters side by side, such as qa; empty if it is not made of them. Longer names are tried first. */
    List<QuantitySyntax> split(String word) {
        String text = withoutIndexMarks(plain(word));
        String folded = Spelling.latinLetters(text);
        Map<Integer, List<QuantitySyntax>> tails = new HashMap<>(Map.of(text.length(), List.of()));
        for (int from = text.length() - 1; from >= 0; from--) {
            for (int to = Math.min(text.length(), from + InputLimits.NAME_CHARACTERS); to > from; to--) {
                List<QuantitySyntax> tail = tails.get(to);
                QuantitySyntax head = tail == null ? null : named(text.substring(from, to), folded.substring(from, to));
                if (tail != null && head != null) {
                    tails.put(
                            from, Stream.concat(Stream.of(head), tail.stream()).toList());
                    break;
                }
            }
        }
        return tails.getOrDefault(0, List.of());
    }

    private @Nullable QuantitySyntax named(String written, String folded) {
        if (written.equals("pi") || written.equals("π")) {
            return new QuantitySyntax.Pi();
        }
        return spellings.getOrDefault(written, spellings.get(folded));
    }
}
