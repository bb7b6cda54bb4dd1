package beambook.problem;

import beambook.algebra.Letter;
import beambook.statement.Location;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code such-that} and {@code round-up} say, which hold for every kind.
 *
 * @param unknowns the letters that the conditions fix, as many as there are conditions
 */
public record DesignTerms(
        List<Condition> conditions,
        List<Query.Unknown> unknowns,
        @Nullable StockSizes stock) {
    public static final DesignTerms NONE = new DesignTerms(List.of(), List.of(), null);

    List<Letter> letters() {
        return unknowns.stream().map(Query.Unknown::letter).toList();
    }

    /** The finds that the conditions speak of, each once. */
    List<Find> finds() {
        Map<Query, Find> distinct = new LinkedHashMap<>();
        conditions.stream().flatMap(Condition::finds).forEach(find -> distinct.putIfAbsent(find.query(), find));
        return List.copyOf(distinct.values());
    }

    Location location() {
        return conditions.get(0).words().location();
    }
}
