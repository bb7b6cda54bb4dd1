package beambook.explain.step;

import beambook.problem.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The sentences of solutions. A key's first word names its bundle: {@code statics.check} is in {@code
 * beambook/messages/statics_en.properties}. Placeholders are {@code {0}}, {@code {1}} and so on.
 */
public record Messages(Language language) {
    private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();

    private static final Map<String, String> ENGLISH = new ConcurrentHashMap<>();
    private static final Map<String, String> RUSSIAN = new ConcurrentHashMap<>();

    /** A message that has no placeholders. */
    public String words(String key) {
        Map<String, String> known = language == Language.RU ? RUSSIAN : ENGLISH;
        String message = known.get(key);
        if (message == null) {
            String bundle = key.substring(0, key.indexOf('.')) + "_" + language.code();
            message = BUNDLES.computeIfAbsent(bundle, Messages::load).getProperty(key);
            if (message == null) {
                throw new IllegalStateException("no message " + key + " in " + bundle);
            }
            known.put(key, message);
        }
        return message;
    }

    Text text(String key, List<List<Text.Span>> arguments) {
        String message = words(key);
        List<Text.Span> spans = new ArrayList<>();
        int start = 0;
        for (int open = message.indexOf('{'); open >= 0; open = message.indexOf('{', start)) {
            if (open > start) {
                spans.add(new Text.Words(message.substring(start, open)));
            }
            spans.addAll(arguments.get(message.charAt(open + 1) - '0'));
            start = open + 3;
        }
        if (start < message.length()) {
            spans.add(new Text.Words(message.substring(start)));
        }
        return new Text(key, List.copyOf(spans));
    }

    private static Properties load(String bundle) {
        try (InputStream bytes = Messages.class.getResourceAsStream("/beambook/messages/" + bundle + ".properties")) {
            Properties messages = new Properties();
            messages.load(new InputStreamReader(Objects.requireNonNull(bytes, bundle), StandardCharsets.UTF_8));
            return messages;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
