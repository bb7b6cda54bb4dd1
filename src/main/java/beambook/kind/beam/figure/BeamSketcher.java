package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Piecewise;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.draw.Figure;
import beambook.draw.Panel;
import beambook.draw.diagram.DiagramPanel;
import beambook.draw.diagram.JumpSide;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.diagram.ValueMark;
import beambook.draw.member.MemberLoad;
import beambook.draw.member.MemberScheme;
import beambook.explain.Notation;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.notation.BeamNotation;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes the figures of one solved beam. Values come in the solver's signs, with no unknowns in them; the book's
 * conventions are applied here. An empty title means none.
 */
public final class BeamSketcher {
    private final Notation notation;
    private final BeamNotation letters;
    private final boolean bySections;
    private final SolvedBeam solved;
    private final Beam beam;
    private final LetterSample sample;
    private final LabelWriter labels;

    public BeamSketcher(Notation notation, SolvedBeam solved) {
        this(notation, solved, false);
    }

    /** A beam is {@code bySections} if the statement gives each segment a cross-section in place of a stiffness. */
    public BeamSketcher(Notation notation, SolvedBeam solved, boolean bySections) {
        this.notation = notation;
        this.letters = new BeamNotation(notation);
        this.bySections = bySections;
        this.solved = solved;
        this.beam = solved.beam();
        this.sample = new LetterSample(notation, beam);
        this.labels = new LabelWriter(notation, sample);
    }

    /** A small figure for a table: the beam with its bent shape, names and dimensions. */
    public static Figure tableCase(Notation notation, SolvedBeam solved) {
        BeamSketcher sketcher = new BeamSketcher(notation, solved);
        PiecewiseCurve bent = sketcher.sample.curve(solved.deflection());
        BeamPanel panel = sketcher.whole(
                        solved.beam(), LabelledLoad.bySize(solved.beam().loads()), true, bent)
                .panel("beam", Text.EMPTY, null, null, true);
        return sketcher.figure(Text.EMPTY, List.of(panel));
    }

    /** The beam as it was stated. */
    public Figure statement() {
        return figure(Text.EMPTY, List.of(beam(Text.EMPTY, beam, LabelledLoad.bySize(beam.loads()), true)));
    }

    /** The beam with its reactions as letters, in their positive directions. */
    public Figure freeBody() {
        BeamPanelBuilder sketch = sketch(beam.axis());
        List<MemberLoad> actions = sketch.actions(LabelledLoad.bySize(beam.loads()));
        beam.restraints()
                .forEach(restraint ->
                        sketch.action(unknown(restraint), true, labels::worked).ifPresent(actions::add));
        BeamPanel.BeamAxes axes = new BeamPanel.BeamAxes(
                Expr.symbol(letters.x()),
                name(Response.DEFLECTION),
                notation.conventions().deflectionDown());
        Panel panel =
                freed(sketch, actions).dimensions(beam.axis().positions()).panel("free", Text.EMPTY, axes, null, false);
        return figure(notation.text("figure.caption.free"), List.of(panel));
    }

    private LabelledLoad unknown(Restraint restraint) {
        return new LabelledLoad(restraint.load(Real.ONE), Expr.symbol(letters.reaction(restraint, beam.axis())));
    }

    private BeamPanelBuilder freed(BeamPanelBuilder sketch, List<MemberLoad> actions) {
        return sketch.body(
                sketch.bars(beam, Real.ZERO, beam.length(), false),
                List.of(),
                beam.hinges(),
                actions,
                beam.axis().positions().stream(),
                null);
    }

    /** The free body with its reactions as they really act, and these diagrams under it. */
    public Figure diagrams(List<Response> responses) {
        BeamPanelBuilder sketch = sketch(beam.axis());
        List<MemberLoad> actions = new ArrayList<>();
        for (LabelledLoad load : LabelledLoad.bySize(beam.loads())) {
            sketch.action(
                            load,
                            false,
                            (size, dimension) -> labels.stated(notation.known().withNumbers(size), dimension))
                    .ifPresent(actions::add);
        }
        for (Restraint restraint : beam.restraints()) {
            Real reaction = solved.reaction(restraint);
            LabelledLoad load = LabelWriter.fits(labels.found(reaction, Dimension.FORCE))
                    ? new LabelledLoad(restraint.load(reaction), null)
                    : unknown(restraint);
            sketch.action(load, true, labels::found).ifPresent(actions::add);
        }
        List<Panel> panels = new ArrayList<>();
        panels.add(freed(sketch, actions).panel("free", Text.EMPTY, null, null, false));
        responses.forEach(response -> panels.add(diagram(response)));
        List<Text> subjects = responses.stream()
                .map(response -> notation.text("figure.subject." + key(response)))
                .toList();
        return figure(notation.text("figure.caption.diagrams", subjects), panels);
    }

    /** Stacks panels. If the letters leave a diagram's shape open, the caption says what it is drawn for. */
    public Figure figure(Text caption, List<Panel> panels) {
        String description =
                String.join(" ", panels.stream().map(Panel::description).toList());
        List<Text> choices = panels.stream().allMatch(BeamPanel.class::isInstance)
                ? List.of()
                : sample
                        .choices(beam.indeterminacy() > 0
                                || panels.stream().anyMatch(ElasticCurvePanel.class::isInstance))
                        .stream()
                        .map(choice -> LabelWriter.naming(notation.tidy(Expr.of(choice.open())), chosen(choice)))
                        .toList();
        if (choices.isEmpty()) {
            return new Figure(caption, description, List.copyOf(panels));
        }
        Text note = notation.text("figure.sample", choices);
        List<Text.Span> spans = new ArrayList<>(caption.spans());
        if (!spans.isEmpty()) {
            spans.add(new Text.Words(caption.plain().endsWith(".") ? " " : ". "));
        }
        spans.addAll(note.spans());
        return new Figure(
                new Text(caption.key(), List.copyOf(spans)), description + " " + note.plain(), List.copyOf(panels));
    }

    private Expr chosen(LetterSample.Choice choice) {
        Dimension dimension = choice.open().letters().stream()
                .filter(letter -> letter.real().equals(choice.open()))
                .findFirst()
                .map(notation.letters().dimensions()::get)
                .orElse(Dimension.NONE);
        return choice.chosen().isNumber()
                ? labels.worked(choice.chosen(), dimension)
                : notation.tidy(Expr.of(choice.chosen()));
    }

    /** Any beam of the same length, on its own supports, under the given loads in place of its own. */
    public Panel beam(Text title, Beam other, List<LabelledLoad> loads, boolean dimensions) {
        return whole(other, loads, dimensions, null).panel("beam", title, null, null, false);
    }

    private BeamPanelBuilder whole(
            Beam other, List<LabelledLoad> loads, boolean dimensions, @Nullable PiecewiseCurve bent) {
        BeamPanelBuilder sketch = sketch(other.axis());
        List<Real> points = other.axis().positions();
        List<MemberScheme.MemberBar> bars =
                sketch.bars(other, Real.ZERO, other.length(), !other.steps().isEmpty() && !isStatedBySections(other));
        return sketch.body(bars, other.supports(), other.hinges(), sketch.actions(loads), points.stream(), bent)
                .dimensions(dimensions ? points : List.of());
    }

    /** Such a beam's sections are drawn beside it, and its stiffnesses are for the student to work out. */
    private boolean isStatedBySections(Beam other) {

        return other.equals(beam) && bySections;
    }

    /** One length of the beam as a table case, with its bent shape to any scale and its formula. */
    public Panel span(
            Text title,
            Real from,
            Real to,
            List<Support> supports,
            List<LabelledLoad> loads,
            @Nullable Piecewise bent,
            @Nullable Chain formula) {
        BeamPanelBuilder sketch = sketch(beam.axis());
        Stream<Real> named =
                Stream.concat(places(from, to, loads), supports.stream().map(Support::at));
        return sketch.body(
                        sketch.plainBar(from, to),
                        supports,
                        List.of(),
                        sketch.actions(loads),
                        named,
                        bent == null ? null : sample.curve(bent))
                .panel("span", title, null, formula, false);
    }

    /** Pieces cut from the beam, with its own depths if {@code stepped}. */
    public Panel pieces(Text title, List<BeamPiece> pieces, boolean stepped) {
        BeamPanelBuilder sketch = sketch(beam.axis());
        boolean inLetters = !beam.segments().stream()
                .anyMatch(segment -> segment.stiffness().isNumber());
        for (BeamPiece piece : pieces) {
            List<MemberScheme.MemberBar> bars = stepped
                    ? sketch.bars(beam, piece.from(), piece.to(), inLetters)
                    : sketch.plainBar(piece.from(), piece.to());
            sketch.body(
                    bars,
                    List.of(),
                    beam.hinges(),
                    sketch.actions(piece.loads()),
                    places(piece.from(), piece.to(), piece.loads()),
                    null);
        }
        return sketch.panel("pieces", title, null, null, false);
    }

    private static Stream<Real> places(Real from, Real to, List<LabelledLoad> loads) {
        return Stream.concat(
                Stream.of(from, to),
                loads.stream()
                        .flatMap(load ->
                                Stream.of(load.load().from(), load.load().to())));
    }

    /** A diagram of the solved beam; for the deflection, its elastic curve. */
    public Panel diagram(Response response) {
        if (response == Response.DEFLECTION) {
            return elasticCurve(graph(response).values(ValueMark.MarkReason.PASSING), List.of(), List.of());
        }
        MarkedCurveBuilder graph = graph(response)
                .values(response == Response.SLOPE ? ValueMark.MarkReason.PASSING : ValueMark.MarkReason.BREAK);
        return new DiagramPanel(
                graph.description("diagram." + key(response)),
                graph.graph(response == Response.MOMENT && onTensionSide()));
    }

    /** A diagram of moments other than the beam's own, such as those of a unit load. */
    public Panel diagram(Expr name, Piecewise curve, Dimension dimension, List<NamedOrdinate> marks) {
        UnitSystem units = notation.units();
        Optional<Unit> unit = units.named() && !dimension.equals(Dimension.NONE)
                ? Optional.of(units.unit(dimension))
                : Optional.empty();
        MarkedCurveBuilder graph = new MarkedCurveBuilder(notation, sample, beam.axis(), name, curve, unit)
                .named(marks)
                .values(ValueMark.MarkReason.BREAK);
        return new DiagramPanel(graph.description("diagram"), graph.graph(onTensionSide()));
    }

    /** A moment diagram by parts. */
    public Panel parts(Expr name, List<DiagramPart> parts) {
        List<DiagramPartsPanel.PartShape> shapes = new ArrayList<>();
        List<String> phrases = new ArrayList<>();
        for (DiagramPart part : parts) {
            PiecewiseCurve.CurveArc arc = sample.arc(part.from(), part.to(), part.shape());
            Real tallest = Stream.of(
                            part.to(), part.from(), part.from().plus(part.to()).over(2))
                    .max(Comparator.comparingDouble(
                            at -> Math.abs(sample.value(part.shape().at(at)))))
                    .orElseThrow();
            boolean level = part.shape().degree() < 1;
            Expr height =
                    part.height() == null ? labels.worked(part.shape().at(tallest)) : notation.tidy(part.height());
            shapes.add(new DiagramPartsPanel.PartShape(
                    part.number(),
                    arc,
                    sample.place(part.centroid()),
                    level ? (arc.from() + arc.to()) / 2 : sample.place(tallest),
                    height));
            phrases.add(labels.say(
                    "part",
                    part.number(),
                    labels.place(beam.axis(), part.from()),
                    labels.place(beam.axis(), part.to()),
                    labels.plain(height)));
        }
        Expr title = notation.tidy(name);
        return new DiagramPartsPanel(
                labels.say("parts", labels.plain(title), String.join("; ", phrases)),
                title,
                onTensionSide(),
                List.copyOf(shapes));
    }

    /** The elastic curve with tangents to it and deviations from them. */
    public Panel elasticCurve(List<CurveTangent> tangents, List<TangentDeviation> deviations) {
        return elasticCurve(graph(Response.DEFLECTION), tangents, deviations);
    }

    private Panel elasticCurve(
            MarkedCurveBuilder graph, List<CurveTangent> tangents, List<TangentDeviation> deviations) {
        BeamPanelBuilder sketch = sketch(beam.axis());
        List<CurveTangent> all = List.copyOf(new LinkedHashSet<>(
                Stream.concat(tangents.stream(), deviations.stream().map(TangentDeviation::tangent))
                        .toList()));
        StringBuilder description = new StringBuilder(graph.description("diagram.deflection"));
        all.forEach(tangent ->
                description.append(' ').append(labels.say("tangent", labels.place(beam.axis(), tangent.at()))));
        return new ElasticCurvePanel(
                description.toString(),
                graph.graph(notation.conventions().deflectionDown()),
                beam.supports().stream().map(sketch::bearing).toList(),
                beam.hinges().stream().map(sample::place).toList(),
                all.isEmpty() ? List.of() : sketch.names(beam.axis().positions().stream()),
                all.stream().map(tangent -> line(graph.curve(), tangent)).toList(),
                deviations.stream()
                        .map(gap -> new ElasticCurvePanel.TangentGap(
                                sample.place(gap.of()), line(graph.curve(), gap.tangent()), notation.tidy(gap.label())))
                        .toList());
    }

    private ElasticCurvePanel.TangentLine line(PiecewiseCurve curve, CurveTangent tangent) {
        double at = sample.place(tangent.at());
        PiecewiseCurve.CurveArc arc = curve.arc(at, tangent.side() == Side.LEFT ? JumpSide.BEFORE : JumpSide.AFTER);
        return new ElasticCurvePanel.TangentLine(
                at, arc.at(at), arc.slopeAt(at), sample.place(tangent.from()), sample.place(tangent.to()));
    }

    private MarkedCurveBuilder graph(Response response) {
        Piecewise curve = solved.curve(response).times(Real.of(response.sign(notation.conventions())));
        return new MarkedCurveBuilder(notation, sample, beam.axis(), name(response), curve, letters.unit(response));
    }

    private BeamPanelBuilder sketch(BeamAxis axis) {
        return new BeamPanelBuilder(notation, sample, labels, beam, axis);
    }

    private Expr name(Response response) {
        return Expr.symbol(letters.function(response));
    }

    private boolean onTensionSide() {
        return notation.conventions().momentOnTensionSide();
    }

    private static String key(Response response) {
        return response.name().toLowerCase(Locale.ROOT);
    }
}
