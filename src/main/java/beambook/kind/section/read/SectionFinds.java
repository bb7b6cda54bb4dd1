package beambook.kind.section.read;

import beambook.algebra.Dimension;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SafetyFactor;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionTask;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Query;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the finds that concern a section. */
public final class SectionFinds {
    private static final Map<String, Query> QUERIES = new LinkedHashMap<>();

    static {
        Stream.of(SectionValue.values())
                .forEach(value -> QUERIES.put(value.words(), new SectionQuery.OfSection(value)));
        Stream.of(StressType.values())
                .map(SectionQuery.LargestStress::new)
                .forEach(query -> QUERIES.put(query.words(), query));
        QUERIES.put("utilisation", new Query.Utilisation());
        QUERIES.put(SafetyFactor.WORDS, new SafetyFactor());
    }

    /** Each find as the manual spells it. */
    public static final List<String> FORMS = List.copyOf(QUERIES.keySet());

    private SectionFinds() {}

    /** Empty for words that are not about a section. */
    public static Optional<Query> query(SourcePhrase words) {
        String typed = key(words.text());
        return QUERIES.entrySet().stream()
                .filter(entry -> key(entry.getKey()).equals(typed))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static String key(String words) {
        return Spelling.keyword(words)
                .replaceFirst("^the-", "")
                .replaceFirst("^(maximum|largest)-", "max-")
                .replaceFirst("^(minimum|least)-", "min-")
                .replaceFirst("^j", "i")
                .replace("utilization", "utilisation")
                .replace("-", "");
    }

    /** The same for a section on its own, which must state what a stress or a check needs. */
    public static Optional<Query> query(SourcePhrase words, SectionTask task) {
        Optional<Query> query = query(words);
        if (query.orElse(null) instanceof SectionQuery own) {
            requireLoad(words, own, task);
        }
        if (query.orElse(null) instanceof SafetyFactor && task.moment() == null) {
            throw words.fault(
                    words.quoted() + " needs a bending moment", "add it, as in `moment: 8 kN·m`; sagging is positive");
        }
        if (query.orElse(null) instanceof Query.Utilisation && task.checked().isEmpty()) {
            throw words.fault(
                    words.quoted() + " needs a load and the stress allowed under it",
                    "add `moment` and the material's `allowable`, or `shear` and its `allowable-shear`");
        }
        return query;
    }

    static void requireLoad(SourcePhrase words, SectionQuery query, SectionTask task) {
        if (query.load().filter(load -> task.force(load).isEmpty()).isPresent()) {
            boolean shear = query.load().equals(Optional.of(Dimension.FORCE));
            throw words.fault(
                    words.quoted() + " needs a " + (shear ? "shear force" : "bending moment"),
                    shear ? "add it, as in `shear: 20 kN`" : "add it, as in `moment: 8 kN·m`; sagging is positive");
        }
    }
}
