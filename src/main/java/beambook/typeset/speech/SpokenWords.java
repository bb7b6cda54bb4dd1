package beambook.typeset.speech;

import beambook.algebra.Memo;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The words of one language for the parts of a formula. */
public final class SpokenWords {
    private static final Map<String, SpokenWords> LOADED = new ConcurrentHashMap<>();

    private final Map<String, String> bundle = new HashMap<>();
    private final Memo<String, Optional<String>> signs = new Memo<>(256, name -> Optional.ofNullable(lookUp(name)));

    private final Memo<String, List<String>> forms =
            new Memo<>(64, key -> List.of(phrase(key).split("\\|", -1)));

    private SpokenWords(String language) {
        String name = "speech_" + language + ".properties";
        try (Reader in = new InputStreamReader(SpokenWords.class.getResourceAsStream(name), StandardCharsets.UTF_8)) {
            Properties all = new Properties();
            all.load(in);
            all.stringPropertyNames().forEach(key -> bundle.put(key, all.getProperty(key)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static SpokenWords of(String language) {
        return LOADED.computeIfAbsent(language, SpokenWords::new);
    }

    /** The words for a sign, a function or a Greek letter, if the language has any. */
    @Nullable
    String find(String name) {
        return signs.get(name).orElse(null);
    }

    private @Nullable String lookUp(String name) {
        String words = bundle.get("sign." + name);
        if (words != null) {
            return words;
        }
        if (name.startsWith("var")) {
            return lookUp(name.substring(3));
        }
        String small = name.toLowerCase(Locale.ROOT);
        boolean greekCapital = !small.equals(name) && !small.contains("arrow") && has("sign." + small);
        return greekCapital ? phrase("capital", sign(small)) : null;
    }

    String sign(String name) {
        String words = find(name);
        return words == null ? name : words;
    }

    /** The forms that a noun takes after different numbers. */
    List<String> forms(String key) {
        return forms.get(key);
    }

    boolean has(String key) {
        return bundle.containsKey(key);
    }

    String phrase(String key, String... parts) {
        String pattern = Objects.requireNonNull(bundle.get(key), key);
        StringBuilder phrase = new StringBuilder();
        int from = 0;
        for (int brace = pattern.indexOf('{'); brace >= 0; brace = pattern.indexOf('{', from)) {
            phrase.append(pattern.substring(from, brace)).append(parts[pattern.charAt(brace + 1) - '0']);
            from = brace + 3;
        }
        return phrase.append(pattern.substring(from)).toString().strip();
    }
}
