package beambook.read.yaml;

import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.text.SourceText;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds the tree from the YAML library's events, which lets it bound depth and aliases as it goes. */
final class YamlParser {
    private final YamlText text;
    private final Faults faults;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private record Anchored(Yaml value, int size) {}

    private YamlParser(YamlText text, Faults faults) {
        this.text = text;
        this.faults = faults;
        // The library fails on a surrogate pair at the end of its buffer, so the buffer holds everything.
        String clean = text.clean();
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(clean.length() + 2).build();
        this.events = new Parse(settings).parseString(clean).iterator();
    }

    static Yaml parse(SourceText source, int from, int to, Faults faults) {
        YamlText text = new YamlText(source, from, to);
        try {
            return new YamlParser(text, faults).document();
        } catch (YamlEngineException | IllegalArgumentException broken) {
            throw text.explain(broken);
        }
    }

    static InputException repeated(SourcePhrase key, SourcePhrase earlier) {
        return key.fault(
                "the key " + key.quoted() + " is repeated: "
                        + (key.text().equals(earlier.text()) ? "it" : earlier.quoted()) + " is already on line "
                        + earlier.location().line(),
                "keep one of the two, or merge them");
    }

    private Yaml document() {
        Yaml root = null;
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent event) {
                if (root != null) {
                    throw new InputException(
                            location(event), "a second YAML document starts here", "remove the `---` line above it");
                }
                root = value(event, 0);
            }
        }
        return root != null ? root : new Yaml.Scalar(new SourcePhrase("", text.location(0, 0)));
    }

    private Yaml value(NodeEvent event, int depth) {
        if (depth > InputLimits.YAML_DEPTH) {
            throw new InputException(
                    location(event),
                    "the YAML is nested deeper than the limit of " + InputLimits.YAML_DEPTH + " levels",
                    "check for brackets that are never closed");
        }
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw new InputException(
                        location(event),
                        SourcePhrase.quote("*" + alias.getAlias().getValue()) + " refers to no anchor above it",
                        "put text that starts with `*` in quotes");
            }
            count(target.size(), event);
            return target.value();
        }
        int before = values;
        count(1, event);
        Yaml value =
                event instanceof ScalarEvent scalar ? scalar(scalar) : collection((CollectionStartEvent) event, depth);
        if (event.getAnchor().isPresent()) {
            anchors.put(event.getAnchor().get().getValue(), new Anchored(value, values - before));
        }
        return value;
    }

    private void count(int more, Event event) {
        values += more;
        if (values > InputLimits.YAML_VALUES) {
            throw new InputException(
                    location(event),
                    "the YAML, with its aliases written out, has more than the limit of " + InputLimits.YAML_VALUES
                            + " values",
                    "use fewer aliases, or split the problem");
        }
    }

    private Yaml scalar(ScalarEvent event) {
        String value = YamlText.restored(event.getValue());
        Mark start = event.getStartMark().orElseThrow();
        Mark end = event.getEndMark().orElseThrow();
        if (event.isPlain() && (value.equals("~") || value.equals("null"))) {
            value = "";
        }
        if (event.isPlain() && text.startsWith(" #", end) && !text.startsWith(" # ", end) && !value.isEmpty()) {
            faults.warning(
                    text.location(end.getLine(), end.getColumn() + 1),
                    "`#` starts a comment, so the value is only " + SourcePhrase.quote(value),
                    "put the whole value in quotes, or a space after the `#` of a comment");
        }
        int quote = event.isPlain() ? 0 : 1;
        boolean verbatim = start.getLine() == end.getLine()
                && end.getColumn() - start.getColumn() == value.codePointCount(0, value.length()) + 2 * quote;
        Location location = text.location(start.getLine(), start.getColumn() + (verbatim ? quote : 0));
        return new Yaml.Scalar(new SourcePhrase(value, location, verbatim).slice(0), !event.isPlain());
    }

    private Yaml collection(CollectionStartEvent start, int depth) {
        List<Yaml> children = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            children.add(value((NodeEvent) event, depth + 1));
        }
        return start instanceof MappingStartEvent
                ? new Yaml.Mapping(location(start), withoutRepeats(DecimalCommas.pairs(children)))
                : new Yaml.Sequence(location(start), List.copyOf(children), DecimalCommas.items(children));
    }

    private List<Yaml.Entry> withoutRepeats(List<Yaml.Entry> pairs) {
        Map<String, Yaml.Entry> distinct = new LinkedHashMap<>();
        for (Yaml.Entry pair : pairs) {
            Yaml.Entry earlier = distinct.putIfAbsent(pair.key().text(), pair);
            if (earlier != null) {
                faults.addAll(repeated(pair.key(), earlier.key()).diagnostics());
            }
        }
        return List.copyOf(distinct.values());
    }

    private Location location(Event event) {
        Mark mark = event.getStartMark().orElseThrow();
        return text.location(mark.getLine(), mark.getColumn());
    }
}
