package beambook.explain;

import beambook.statement.Language;
import beambook.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The sentences of one language. A key's first word names its bundle: {@code statics.check} is in {@code
 * messages/statics_en.properties}, under {@code beambook} or under a kind's folder. Placeholders are {@code {0}},
 * {@code {1}} and so on.
 */
public final class Messages {
    private static final String SHARED = "beambook";

    private final Language language;
    private final List<String> folders;
    private final Map<String, Map<String, String>> bundles = new ConcurrentHashMap<>();

    private final Map<String, String> used = new ConcurrentHashMap<>();

    /** @param folders on the class path, beside the shared one */
    public Messages(Language language, List<String> folders) {
        this.language = language;
        this.folders = Stream.concat(Stream.of(SHARED), folders.stream()).toList();
    }

    public Language language() {
        return language;
    }

    /** A message that has no placeholders. */
    public String words(String key) {
        String message = used.get(key);
        if (message != null) {
            return message;
        }
        message = bundles.computeIfAbsent(key.substring(0, key.indexOf('.')), this::load)
                .get(key);
        if (message == null) {
            throw new IllegalStateException("no message " + key + " in " + language.code());
        }
        used.put(key, message);
        return message;
    }

    Text text(String key, List<List<Text.Span>> arguments) {
        String message = words(key);
        List<Text.Span> spans = new ArrayList<>();
        int start = 0;
        for (int open = message.indexOf('{'); open >= 0; open = message.indexOf('{', start)) {
            addWords(message.substring(start, open), spans);
            spans.addAll(arguments.get(message.charAt(open + 1) - '0'));
            start = open + 3;
        }
        addWords(message.substring(start), spans);
        return new Text(key, List.copyOf(spans));
    }

    private static void addWords(String words, List<Text.Span> spans) {
        if (!words.isEmpty()) {
            spans.add(new Text.Words(words));
        }
    }

    private Map<String, String> load(String bundle) {
        Map<String, String> messages = new HashMap<>();
        for (String folder : folders) {
            Properties part = read("/" + folder + "/messages/" + bundle + "_" + language.code() + ".properties");
            for (String key : part.stringPropertyNames()) {
                if (messages.put(key, part.getProperty(key)) != null) {
                    throw new IllegalStateException(folder + " repeats the message " + key);
                }
            }
        }
        return Map.copyOf(messages);
    }

    private static Properties read(String resource) {
        try (InputStream bytes = Messages.class.getResourceAsStream(resource)) {
            Properties messages = new Properties();
            if (bytes != null) {
                messages.load(new InputStreamReader(bytes, StandardCharsets.UTF_8));
            }
            return messages;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
