package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Lists;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.beam.Axis;
import beambook.beam.Beam;
import beambook.beam.Load;
import beambook.beam.Response;
import beambook.beam.Support;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.explain.step.Notation;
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
    private final Axis axis;
    private final List<BeamPanel.Body> bodies = new ArrayList<>();
    private final List<BeamPanel.Distance> dimensions = new ArrayList<>();
    private final List<String> phrases = new ArrayList<>();

    BeamPanelBuilder(Notation notation, LetterSample sample, LabelWriter labels, Beam original, Axis axis) {
        this.notation = notation;
        this.sample = sample;
        this.labels = labels;
        this.original = original;
        this.axis = axis;
    }

    /** Adds a body. It has the axis's names at those of the given places that lie on it. */
    BeamPanelBuilder body(
            List<BeamPanel.Bar> bars,
            List<Support> supports,
            List<Real> hinges,
            List<BeamPanel.Action> actions,
            Stream<Real> named,
            @Nullable PiecewiseCurve bent) {
        double from = bars.get(0).from();
        double to = bars.get(bars.size() - 1).to();
        supports.forEach(this::describe);
        List<Real> inside = Lists.filter(hinges, at -> sample.place(at) > from && sample.place(at) < to);
        inside.forEach(at -> phrases.add(labels.say("hinge", labels.place(axis, at))));
        bodies.add(new BeamPanel.Body(
                bars,
                Lists.map(supports, this::bearing),
                Lists.map(inside, sample::place),
                actions,
                Lists.filter(names(named), name -> name.at() >= from && name.at() <= to),
                bent));
        return this;
    }

    List<BeamPanel.Name> names(Stream<Real> places) {
        List<BeamPanel.Name> names = new ArrayList<>();
        for (Real at : axis.sorted(Lists.filter(places.toList(), axis::contains))) {
            if (!axis.name(at).isEmpty()) {
                names.add(new BeamPanel.Name(sample.place(at), Expr.symbol(Letter.working(axis.name(at)))));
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
            dimensions.add(new BeamPanel.Distance(
                    sample.place(from), sample.place(to), LabelWriter.fits(label) ? label : null));
        }
        return this;
    }

    /** The panel, described under the message with this key. */
    BeamPanel panel(String key, Text title, BeamPanel.@Nullable Axes axes, @Nullable Chain formula, boolean small) {
        String heading = title.spans().isEmpty()
                ? labels.say(key, labels.plain(labels.stated(axis.length(), Dimension.LENGTH)))
                : title.plain();
        String description =
                (heading.endsWith(".") || heading.endsWith(":") ? heading.substring(0, heading.length() - 1) : heading)
                        + (phrases.isEmpty() ? "" : ": " + String.join("; ", phrases)) + ".";
        return new BeamPanel(description, title, List.copyOf(bodies), List.copyOf(dimensions), axes, formula, small);
    }

    List<BeamPanel.Bar> plainBar(Real from, Real to) {
        return List.of(new BeamPanel.Bar(sample.place(from), sample.place(to), 0, Text.EMPTY));
    }

    /** The bars between two places. Depths go by rank, so that a small step shows and a large one fits. */
    List<BeamPanel.Bar> bars(Beam beam, Real from, Real to, boolean labelled) {
        List<Double> ranks =
                List.copyOf(new TreeSet<>(Lists.map(beam.segments(), segment -> sample.value(segment.stiffness()))));
        List<Real> ends = new ArrayList<>(beam.steps());
        ends.add(beam.length());
        List<BeamPanel.Bar> bars = new ArrayList<>();
        double start = sample.place(from);
        for (Real end : ends) {
            double stop = Math.min(sample.place(end), sample.place(to));
            if (stop > start) {
                Real stiffness = beam.stiffness(beam.axis().index(end) - 1);
                double grade = ranks.indexOf(sample.value(stiffness)) / Math.max(2.0, ranks.size() - 1);
                bars.add(new BeamPanel.Bar(
                        start,
                        stop,
                        grade,
                        labelled
                                ? labels.named("EI", stiffness, labels.worked(stiffness, Dimension.STIFFNESS))
                                : Text.EMPTY));
                start = stop;
            }
        }
        return bars;
    }

    BeamPanel.Bearing bearing(Support support) {
        Text settlement = Text.EMPTY;
        boolean sinks = sample.value(support.settlement()) > 0;
        if (!support.settlement().isZero()) {
            Real size = support.settlement().times(sinks ? 1 : -1);
            Unit unit = size.isNumber()
                    ? new BeamNotation(notation).unit(Response.DEFLECTION).orElse(null)
                    : null;
            settlement = labels.named("Δ", size, notation.stated(new Stated(size, unit), Dimension.LENGTH));
        }
        return new BeamPanel.Bearing(
                sample.place(support.at()),
                support.type(),
                spring("k", support.stiffness(), Dimension.INTENSITY),
                spring("k_θ", support.rotationalStiffness(), Dimension.MOMENT),
                settlement,
                sinks);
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
    List<BeamPanel.Action> actions(List<LabelledLoad> loads) {
        List<BeamPanel.Action> actions = new ArrayList<>();
        for (LabelledLoad load : loads) {
            boolean stated = original.loads().contains(load.load());
            action(load, !stated && isReaction(load), stated ? labels::stated : labels::worked)
                    .ifPresent(actions::add);
        }
        return actions;
    }

    private boolean isReaction(LabelledLoad load) {
        return load.label() instanceof Expr.Symbol symbol
                && Lists.any(
                        original.restraints(),
                        restraint -> new BeamNotation(notation)
                                .reaction(restraint, original.axis())
                                .equals(symbol.letter()));
    }

    /** Empty for a load of no size and no name. */
    Optional<BeamPanel.Action> action(
            LabelledLoad labelled, boolean reaction, BiFunction<Real, Dimension, Expr> writer) {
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
                        ? new BeamPanel.Force(at, positive, label, reaction)
                        : new BeamPanel.Couple(at, positive, label, reaction));
    }

    private Optional<BeamPanel.Action> spread(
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
        return Optional.of(new BeamPanel.Spread(
                sample.place(load.from()),
                sample.place(load.to()),
                start,
                end,
                whole ? first : null,
                whole || start == 0 ? null : first,
                whole || end == 0 ? null : last));
    }
}
