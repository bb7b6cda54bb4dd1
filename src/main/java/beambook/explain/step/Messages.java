package beambook.explain.step;

import beambook.algebra.Memo;
import beambook.statement.Language;
import beambook.text.Text;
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

    private static final Memo<String, String> ENGLISH = new Memo<>(1 << 11, key -> lookUp(key, Language.EN));
    private static final Memo<String, String> RUSSIAN = new Memo<>(1 << 11, key -> lookUp(key, Language.RU));

    private static final Memo<String, Part[]> PARTS = new Memo<>(1 << 11, Messages::parts);

    /** Words of a message, and the number of the placeholder after them or -1. */
    private record Part(Text.Words words, int argument) {}

    /** A message that has no placeholders. */
    public String words(String key) {
        return (language == Language.RU ? RUSSIAN : ENGLISH).get(key);
    }

    private static String lookUp(String key, Language language) {
        String bundle = key.substring(0, key.indexOf('.')) + "_" + language.code();
        String message = BUNDLES.computeIfAbsent(bundle, Messages::load).getProperty(key);
        if (message == null) {
            throw new IllegalStateException("no message " + key + " in " + bundle);
        }
        return message;
    }

    Text text(String key, List<List<Text.Span>> arguments) {
        List<Text.Span> spans = new ArrayList<>();
        for (Part part : PARTS.get(words(key))) {
            if (!part.words().text().isEmpty()) {
                spans.add(part.words());
            }
            if (part.argument() >= 0) {
                spans.addAll(arguments.get(part.argument()));
            }
        }
        return new Text(key, List.copyOf(spans));
    }

    private static Part[] parts(String message) {
        List<Part> parts = new ArrayList<>();
        int start = 0;
        for (int open = message.indexOf('{'); open >= 0; open = message.indexOf('{', start)) {
            parts.add(new Part(new Text.Words(message.substring(start, open)), message.charAt(open + 1) - '0'));
            start = open + 3;
        }
        parts.add(new Part(new Text.Words(message.substring(start)), -1));
        return parts.toArray(new Part[0]);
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
