package beambook.kind.beam.read;

import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.task.BeamQuery;
import beambook.problem.Find;
import beambook.problem.FindGrammar;
import beambook.problem.Query;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the finds about the shape of the elastic curve. */
record CurveFinds(BeamReader reader, Optional<Beam> beam) implements FindGrammar {
    private static final Pattern CURVE = Pattern.compile("(?i)(?:the\\s+)?elastic\\s+curve");
    private static final Pattern RADIUS = Pattern.compile(
            "(?is)(?:the\\s+)?radius\\s+of\\s+curvature\\s+(?:at|(?<side>left|right)\\s+of)\\s+(?:point\\s+)?(?<place>.+)");

    @Override
    public List<String> forms() {
        return List.of("elastic curve", "radius of curvature at");
    }

    /** The place that a find of its own names. */
    static Optional<SourcePhrase> place(SourcePhrase words) {
        Matcher radius = RADIUS.matcher(words.text());
        return radius.matches() ? Optional.of(words.slice(radius.start("place"))) : Optional.empty();
    }

    @Override
    public Optional<Query> query(SourcePhrase words) {
        if (CURVE.matcher(words.text()).matches()) {
            return Optional.of(new BeamQuery.CurveOn(
                    Real.ZERO, beam.orElseThrow(Faults::alreadyReported).length()));
        }
        Matcher radius = RADIUS.matcher(words.text());
        if (!radius.matches()) {
            return Optional.empty();
        }
        Side side = Side.valueOf(
                Objects.requireNonNullElse(radius.group("side"), "at").toUpperCase(Locale.ROOT));
        Real at = reader.position(words.slice(radius.start("place")));
        return Optional.of(new BeamQuery.CurvatureRadius(new BeamQuery.ValueAt(Response.MOMENT, at, side)));
    }

    /** The finds with the elastic curve as one find for each of its formulas. */
    static List<Find> bySegments(List<Find> finds, Beam beam) {
        BeamAxis axis = beam.axis();
        List<Real> ends = axis.sorted(Stream.concat(beam.breaks().stream(), beam.steps().stream()));
        return finds.stream()
                .flatMap(find -> find.query() instanceof BeamQuery.CurveOn && ends.size() > 2
                        ? IntStream.range(1, ends.size())
                                .mapToObj(i -> new Find(
                                        find.text() + " on " + axis.name(ends.get(i - 1)) + axis.name(ends.get(i)),
                                        new BeamQuery.CurveOn(ends.get(i - 1), ends.get(i)),
                                        find.location()))
                        : Stream.of(find))
                .toList();
    }
}
