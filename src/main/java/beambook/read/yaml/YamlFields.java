package beambook.read.yaml;

import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A mapping with known keys. A key with no value counts as absent. */
public final class YamlFields {
    /** The meaning of keys that are accepted and not used. Any number of them may be present. */
    public static final String IGNORED = "";

    private final Yaml mapping;
    private final Faults faults;
    private final Map<String, Yaml.Entry> entries = new LinkedHashMap<>();
    private final boolean sound;

    YamlFields(Yaml mapping, KeywordSet<String> keys, Faults faults) {
        this.mapping = mapping;
        this.faults = faults;
        int before = faults.failures();
        for (Yaml.Entry entry : mapping.entries()) {
            faults.check(() -> add(entry, keys));
        }
        this.sound = faults.failures() == before;
    }

    private YamlFields(YamlFields other, Faults faults) {
        this.mapping = other.mapping;
        this.faults = faults;
        this.sound = other.sound;
        entries.putAll(other.entries);
    }

    /** A copy that notes its faults elsewhere, with another value for a key. */
    public YamlFields replacing(String key, Yaml value, Faults elsewhere) {
        YamlFields copy = new YamlFields(this, elsewhere);
        copy.entries.put(key, new Yaml.Entry(key(key).orElse(new SourcePhrase(key, location())), value));
        return copy;
    }

    private void add(Yaml.Entry entry, KeywordSet<String> keys) {
        SourcePhrase key = entry.key();
        if (entry.value().isEmpty() && key.text().contains(":")) {
            throw key.fault(
                    key.quoted() + " has no space after its colon",
                    "write " + SourcePhrase.quote(key.text().replaceFirst(":", ": ")));
        }
        if (entry.value().isEmpty() && key.text().matches("\\d.*")) {
            throw key.fault(
                    key.quoted() + " has no key: the comma before it ended the value",
                    "write a decimal with a point, as in `2.5`, or with no space after its comma");
        }
        String name = keys.read(key);
        Yaml.Entry earlier = name.equals(IGNORED) ? null : entries.putIfAbsent(name, entry);
        if (earlier != null) {
            throw YamlParser.repeated(key, earlier.key());
        }
    }

    public Location location() {
        return mapping.location();
    }

    /** Whether every key was known. If not, one that seems to be missing may only be misspelt. */
    public boolean isSound() {
        return sound;
    }

    public boolean has(String key) {
        return get(key).isPresent();
    }

    public Optional<Yaml> get(String key) {
        Yaml.Entry entry = entries.get(key);
        return entry == null || entry.value().isEmpty() ? Optional.empty() : Optional.of(entry.value());
    }

    /** The key as the author wrote it, even if it has no value. */
    public Optional<SourcePhrase> key(String key) {
        return Optional.ofNullable(entries.get(key)).map(Yaml.Entry::key);
    }

    /** Where the key stands, or else where the mapping does. */
    public Location location(String key) {
        return key(key).map(SourcePhrase::location).orElse(location());
    }

    /** Reads a value if it is there. A fault in it is noted, and gives nothing. */
    public <T> Optional<T> read(String key, Function<Yaml, T> reading) {
        Optional<Yaml> value = get(key);
        return value.isEmpty() ? Optional.empty() : faults.attempt(() -> reading.apply(value.get()));
    }

    /** A value that must be there. {@code owner} is as in "a support", and {@code example} a value for the hint. */
    public Yaml require(String key, String owner, String example) {
        return get(key).orElseThrow(() -> sound
                ? new InputException(
                        location(key), owner + " needs `" + key + "`", "add it, as in `" + key + ": " + example + "`")
                : Faults.alreadyReported());
    }

    /** Notes a fault if the key is there. */
    public void forbid(String key, String message, String hint) {
        if (has(key)) {
            faults.error(location(key), message, hint);
        }
    }

    /** A copy that lacks a key. */
    public YamlFields without(String key) {
        YamlFields copy = new YamlFields(this, faults);
        copy.entries.remove(key);
        return copy;
    }
}
