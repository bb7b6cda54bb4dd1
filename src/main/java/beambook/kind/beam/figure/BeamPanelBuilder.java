package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.member.LoadDirection;
import beambook.draw.member.MemberLoad;
import beambook.draw.member.MemberScheme;
import beambook.draw.symbol.DimensionLine;
import beambook.draw.symbol.SupportShape;
import beambook.draw.symbol.SupportSymbol;
import beambook.explain.Notation;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.notation.BeamNotation;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects one beam panel and its description. */
final class BeamPanelBuilder {
    private final Notation notation;
    private final LetterSample sample;
    private final LabelWriter labels;
    private final Beam original;
    private final BeamAxis axis;
    private final List<BeamPanel.BeamBody> bodies = new ArrayList<>();
    private final List<DimensionLine> dimensions = new ArrayList<>();
    private final List<String> phrases = new ArrayList<>();

    BeamPanelBuilder(Notation notation, LetterSample sample, LabelWriter labels, Beam original, BeamAxis axis) {
        this.notation = notation;
        this.sample = sample;
        this.labels = labels;
        this.original = original;
        this.axis = axis;
    }

    /** Adds a body. It has the axis's names at those of the given places that lie on it. */
    BeamPanelBuilder body(
            List<MemberScheme.MemberBar> bars,
            List<Support> supports,
            List<Real> hinges,
            List<MemberLoad> actions,
            Stream<Real> named,
            @Nullable PiecewiseCurve bent) {
        double from = bars.get(0).from();
        double to = bars.get(bars.size() - 1).to();
        supports.forEach(this::describe);
        List<Real> inside = hinges.stream()
                .filter(at -> sample.place(at) > from && sample.place(at) < to)
                .toList();
        inside.forEach(at -> phrases.add(labels.say("hinge", labels.place(axis, at))));
        bodies.add(new BeamPanel.BeamBody(
                new MemberScheme(
                        bars,
                        supports.stream().map(this::bearing).toList(),
                        inside.stream().map(sample::place).toList(),
                        actions,
                        names(named).stream()
                                .filter(name -> name.at() >= from && name.at() <= to)
                                .toList()),
                bent));
        return this;
    }

    List<MemberScheme.PointName> names(Stream<Real> places) {
        List<MemberScheme.PointName> names = new ArrayList<>();
        for (Real at : axis.sorted(places.filter(axis::contains).toList())) {
            if (!axis.name(at).isEmpty()) {
                names.add(new MemberScheme.PointName(sample.place(at), Expr.symbol(Letter.working(axis.name(at)))));
            }
        }
        return List.copyOf(names);
    }

    /** Adds a chain of dimensions between these places, which are in order. */
    BeamPanelBuilder dimensions(List<Real> places) {
        for (int i = 1; i < places.size(); i++) {
            Real from = places.get(i - 1);
            Real to = places.get(i);
            Expr label = original.axis().contains(from) && original.axis().contains(to)
                    ? labels.stated(to.minus(from), Dimension.LENGTH)
                    : labels.worked(to.minus(from), Dimension.LENGTH);
            dimensions.add(
                    new DimensionLine(sample.place(from), sample.place(to), LabelWriter.fits(label) ? label : null));
        }
        return this;
    }

    /** The panel, described under the message with this key. */
    BeamPanel panel(String key, Text title, BeamPanel.@Nullable BeamAxes axes, @Nullable Chain formula, boolean small) {
        String heading = title.spans().isEmpty()
                ? labels.say(key, labels.plain(labels.stated(axis.length(), Dimension.LENGTH)))
                : title.plain();
        String description =
                (heading.endsWith(".") || heading.endsWith(":") ? heading.substring(0, heading.length() - 1) : heading)
                        + (phrases.isEmpty() ? "" : ": " + String.join("; ", phrases)) + ".";
        return new BeamPanel(description, title, List.copyOf(bodies), List.copyOf(dimensions), axes, formula, small);
    }

    List<MemberScheme.MemberBar> plainBar(Real from, Real to) {
        return List.of(new MemberScheme.MemberBar(sample.place(from), sample.place(to), halfDepth(0), Text.EMPTY));
    }

    /** The bars between two places. Depths go by rank, so that a small step shows and a large one fits. */
    List<MemberScheme.MemberBar> bars(Beam beam, Real from, Real to, boolean labelled) {
        List<Double> ranks = List.copyOf(new TreeSet<>(beam.segments().stream()
                .map(segment -> sample.value(segment.stiffness()))
                .toList()));
        List<Real> ends = new ArrayList<>(beam.steps());
        ends.add(beam.length());
        List<MemberScheme.MemberBar> bars = new ArrayList<>();
        double start = sample.place(from);
        for (Real end : ends) {
            double stop = Math.min(sample.place(end), sample.place(to));
            if (stop > start) {
                Real stiffness = beam.stiffness(beam.axis().index(end) - 1);
                double grade = ranks.indexOf(sample.value(stiffness)) / Math.max(2.0, ranks.size() - 1);
                bars.add(new MemberScheme.MemberBar(
                        start,
                        stop,
                        halfDepth(grade),
                        labelled
                                ? labels.named("EI", stiffness, labels.worked(stiffness, Dimension.STIFFNESS))
                                : Text.EMPTY));
                start = stop;
            }
        }
        return bars;
    }

    /** In pixels, for a grade from 0 for the most flexible length to 1 for the stiffest. */
    private static double halfDepth(double grade) {
        return 3.5 + 7 * grade;
    }

    private static SupportShape shape(Support.Type type) {
        return switch (type) {
            case PIN -> SupportShape.PIN;
            case ROLLER -> SupportShape.ROLLER;
            case SPRING -> SupportShape.SPRING;
            case FIXED -> SupportShape.FIXED;
            case GUIDED -> SupportShape.GUIDED;
        };
    }

    MemberScheme.MemberSupport bearing(Support support) {
        Text settlement = Text.EMPTY;
        boolean sinks = sample.value(support.settlement()) > 0;
        if (!support.settlement().isZero()) {
            Real size = support.settlement().times(sinks ? 1 : -1);
            Unit unit = size.isNumber()
                    ? new BeamNotation(notation).unit(Response.DEFLECTION).orElse(null)
                    : null;
            settlement = labels.named("Δ", size, notation.stated(new Stated(size, unit), Dimension.LENGTH));
        }
        return new MemberScheme.MemberSupport(
                sample.place(support.at()),
                new SupportSymbol(
                        shape(support.type()),
                        spring("k", support.stiffness(), Dimension.INTENSITY),
                        spring("k_θ", support.rotationalStiffness(), Dimension.MOMENT),
                        settlement,
                        sinks));
    }

    private Text spring(String letter, @Nullable Real stiffness, Dimension dimension) {
        return stiffness == null ? Text.EMPTY : labels.named(letter, stiffness, labels.stated(stiffness, dimension));
    }

    private void describe(Support support) {
        String phrase = labels.say(support.type().name().toLowerCase(Locale.ROOT), labels.place(axis, support.at()));
        phrase = support.rotationalStiffness() == null ? phrase : labels.say("restrained", phrase);
        phrases.add(support.settlement().isZero() ? phrase : labels.say("settled", phrase));
    }

    /** The loads with their labels, or with their sizes in the solution's letters. */
    List<MemberLoad> actions(List<LabelledLoad> loads) {
        List<MemberLoad> actions = new ArrayList<>();
        for (LabelledLoad load : loads) {
            boolean stated = original.loads().contains(load.load());
            action(load, !stated && isReaction(load), stated ? labels::stated : labels::worked)
                    .ifPresent(actions::add);
        }
        return actions;
    }

    private boolean isReaction(LabelledLoad load) {
        return load.label() instanceof Expr.Symbol symbol
                && original.restraints().stream()
                        .anyMatch(restraint -> new BeamNotation(notation)
                                .reaction(restraint, original.axis())
                                .equals(symbol.letter()));
    }

    /** Empty for a load of no size and no name. */
    Optional<MemberLoad> action(LabelledLoad labelled, boolean reaction, BiFunction<Real, Dimension, Expr> writer) {
        Expr name = labelled.label() == null ? null : notation.tidy(labelled.label());
        if (labelled.load() instanceof Load.Distributed spread) {
            return spread(spread, name, writer);
        }
        Load.Concentrated load = (Load.Concentrated) labelled.load();
        if (name == null && notation.known().withNumbers(load.value()).isZero()) {
            return Optional.empty();
        }
        boolean positive = sample.value(load.value()) >= 0;
        boolean force = load instanceof Load.Force;
        Expr label = name != null
                ? name
                : writer.apply(load.value().times(positive ? 1 : -1), force ? Dimension.FORCE : Dimension.MOMENT);
        String key = force
                ? (positive ? "force.up" : "force.down")
                : positive ? "couple.counterclockwise" : "couple.clockwise";
        phrases.add(labels.say(key, labels.plain(label), labels.place(axis, load.at())));
        double at = sample.place(load.at());
        return Optional.of(
                force
                        ? new MemberLoad.MemberForce(
                                at, positive ? LoadDirection.ABOVE : LoadDirection.BELOW, label, reaction)
                        : new MemberLoad.MemberCouple(at, positive, label, reaction));
    }

    private Optional<MemberLoad> spread(
            Load.Distributed load, @Nullable Expr name, BiFunction<Real, Dimension, Expr> writer) {
        double start = sample.value(load.start());
        double end = sample.value(load.end());
        if (start == 0 && end == 0) {
            return Optional.empty();
        }
        Expr first = name != null ? name : writer.apply(load.start().times(start < 0 ? -1 : 1), Dimension.INTENSITY);
        Expr last = name != null ? name : writer.apply(load.end().times(end < 0 ? -1 : 1), Dimension.INTENSITY);
        boolean whole = name != null || load.isUniform();
        phrases.add(labels.say(
                start * end < 0 ? "spread.both" : start + end > 0 ? "spread.up" : "spread.down",
                whole ? labels.plain(first) : labels.say("range", labels.plain(first), labels.plain(last)),
                labels.place(axis, load.from()),
                labels.place(axis, load.to())));
        return Optional.of(new MemberLoad.MemberSpread(
                sample.place(load.from()),
                sample.place(load.to()),
                LoadDirection.ABOVE,
                start,
                end,
                whole ? first : null,
                whole || start == 0 ? null : first,
                whole || end == 0 ? null : last));
    }
}
