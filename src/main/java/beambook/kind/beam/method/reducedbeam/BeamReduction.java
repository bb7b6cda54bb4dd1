package beambook.kind.beam.method.reducedbeam;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.draw.Figure;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.BeamPiece;
import beambook.kind.beam.figure.BeamSketcher;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.EquilibriumEquations;
import beambook.kind.beam.working.LoadTerms;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Cuts a beam at its steps, scales each piece's loads, and joins the pieces again. What stands on a step goes right. */
final class BeamReduction {
    private final BeamWork work;
    private final Sheet sheet;
    private final BeamAxis axis;
    private final List<BeamStretch> pieces;
    private final List<Load> added = new ArrayList<>();

    BeamReduction(BeamWork work) {
        this.work = work;
        this.sheet = work.sheet();
        this.axis = work.axis();
        this.pieces = BeamStretch.between(
                axis, Stream.concat(Stream.of(Real.ZERO, work.beam().length()), work.beam().steps().stream()));
    }

    /** Writes the steps and returns all that acts on the reduced beam. */
    List<Load> reduce() {
        coefficients();
        cut();
        List<Load> reduced = scale();
        join();
        reduced.addAll(added);
        reduced.sort(Comparator.comparingInt(load -> axis.index(load.from())));
        sheet.step("reduced.check-title");
        sheet.draw(this::figure);
        sheet.say("reduced.check", work.stiffness(0));
        new EquilibriumEquations(work, work.beam(), reduced, Side.AT).checkBoth();
        return reduced;
    }

    /** Drawings call a spring's stiffness k. */
    private String coefficientLetter() {
        boolean springs = work.beam().restraints().stream()
                .anyMatch(restraint -> restraint.stiffness().isPresent());
        return springs ? work.notation().free("κ", "β") : work.notation().free("k", "κ");
    }

    private Letter coefficient(int piece) {
        return work.letter(coefficientLetter() + "_" + (piece + 1));
    }

    private Real factor(int piece) {
        return sheet.resolve(coefficient(piece).real());
    }

    private void coefficients() {
        sheet.step("reduced.coefficients-title");
        sheet.bind(coefficient(0), Real.ONE);
        sheet.say(
                "reduced.coefficients",
                pieces.get(0).label(axis),
                Letter.working(coefficientLetter()),
                work.stiffness(0),
                Chain.of(symbol(coefficient(0)), Expr.ONE));
        for (int i = 1; i < pieces.size(); i++) {
            sheet.say("reduced.piece", pieces.get(i).label(axis));
            sheet.define(
                    coefficient(i),
                    work.stiffness(0).over(work.stiffness(pieces.get(i).piece(axis))));
        }
    }

    private Letter internal(Response response, Real step) {
        return work.names().at(response, step, Side.LEFT);
    }

    private void cut() {
        sheet.step("reduced.cut-title");
        work.sayUnits();
        BeamAxis written = work.written().axis();
        for (Real step : work.beam().steps()) {
            BeamCut cut =
                    BeamCut.at(written, work.writtenFreeBody(), BeamStation.at(written, work.written(step), Side.LEFT));
            boolean loaded =
                    work.names().canJump(Response.SHEAR, step) || work.names().canJump(Response.MOMENT, step);
            sheet.beside(
                    () -> work.sketcher()
                            .cutAt(
                                    step,
                                    Side.LEFT,
                                    cut.fromLeft() ? Side.LEFT : Side.RIGHT,
                                    symbol(internal(Response.SHEAR, step)),
                                    symbol(internal(Response.MOMENT, step))),
                    () -> {
                        sheet.say(
                                loaded ? "reduced.at-loaded" : "reduced.at", work.point(step), sheet.text(cut.part()));
                        for (Response response : List.of(Response.SHEAR, Response.MOMENT)) {
                            work.force(
                                    internal(response, step),
                                    response,
                                    cut.formula(response, work.notation().conventions()));
                        }
                    });
        }
    }

    private List<Load> loadsOn(BeamStretch piece) {
        boolean last = piece.to().equals(work.beam().length());
        Stream<Load> atEnds = work.freeBody().stream()
                .filter(load -> load instanceof Load.Concentrated
                        && (load.from().equals(piece.from())
                                || (last && load.from().equals(piece.to()))));
        return Stream.concat(atEnds, LoadTerms.within(axis, work.freeBody(), piece).stream())
                .sorted(Comparator.comparingInt(load -> axis.index(load.from())))
                .toList();
    }

    private List<Load> scale() {
        List<Load> scaled = new ArrayList<>();
        List<List<Text>> rows = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            for (Load load : loadsOn(pieces.get(i))) {
                scaled.add(load.times(factor(i)));
                if (!factor(i).equals(Real.ONE)) {
                    Expr k = symbol(coefficient(i));
                    List<Chain> products = sizes(load).stream()
                            .map(size -> product(k.times(size), load))
                            .toList();
                    rows.add(List.of(describe(load), sheet.cell(products)));
                }
            }
        }
        if (!rows.isEmpty()) {
            sheet.step("reduced.scale-title");
            sheet.say("reduced.scale");
            sheet.table(List.of(sheet.text("reduced.column.load"), sheet.text("reduced.column.scaled")), rows);
        }
        return scaled;
    }

    /** A load's size, or its sizes at both ends, or its formula. Scaling keeps its direction, so that takes no sign. */
    private List<Expr> sizes(Load load) {
        if (load instanceof Load.Distributed spread && !spread.isUniform()) {
            int sign = work.notation().known().sign(load.force()) == Sign.NEGATIVE ? -1 : 1;
            return (spread.isCurved()
                            ? Stream.of(spread.intensity().at(work.x()))
                            : Stream.of(spread.start(), spread.end()))
                    .map(size -> Expr.of(size.times(sign), Dimension.INTENSITY))
                    .toList();
        }
        Expr size = work.size(load);
        return List.of(size instanceof Expr.Negation ? size.negate() : size);
    }

    private Chain product(Expr formula, Load load) {
        Real value = sheet.value(formula);
        if (value.isZero()) {
            return Chain.of(Expr.ZERO);
        }
        Dimension dimension = load instanceof Load.Distributed
                ? Dimension.INTENSITY
                : load instanceof Load.Couple ? Dimension.MOMENT : Dimension.FORCE;
        Chain chain = Chain.of(formula, sheet.substituted(formula), Expr.of(value, dimension));
        return value.isNumber() ? sheet.inNumbers(chain, dimension, Optional.empty(), false) : chain;
    }

    private Text describe(Load load) {
        String kind =
                load instanceof Load.Distributed ? "distributed" : load instanceof Load.Couple ? "couple" : "force";
        return sheet.text("common.load." + kind, work.point(load.from()), work.point(load.to()));
    }

    private Letter difference(Response response, int joint) {
        return work.letter("Δ" + work.beamNotation().base(response) + "_" + joint);
    }

    private void join() {
        sheet.step("reduced.join-title");
        sheet.say("reduced.join", sheet.text(work.shearSign() > 0 ? "common.move.positive" : "common.move.negative"));
        for (int i = 1; i < pieces.size(); i++) {
            Real step = pieces.get(i).from();
            Expr change = symbol(coefficient(i)).minus(symbol(coefficient(i - 1)));
            sheet.say("reduced.joint", work.point(step));
            for (Response response : List.of(Response.SHEAR, Response.MOMENT)) {
                boolean force = response == Response.SHEAR;
                Letter letter = difference(response, i);
                Response like = force ? Response.DEFLECTION : Response.SLOPE;
                int sign = force ? work.shearSign() : -1;
                Function<Real, Text> direction =
                        value -> work.notation().known().sign(value) == Sign.OPEN
                                ? Text.EMPTY
                                : work.directions().of(like, value.times((long) sign * work.sign()));
                Real value = sheet.result(
                        letter,
                        response.dimension(),
                        Optional.empty(),
                        direction,
                        symbol(internal(response, step)).times(change));
                if (!value.isZero()) {
                    Real size = letter.real().times(sign);
                    added.add(force ? new Load.Force(step, size) : new Load.Couple(step, size));
                }
            }
        }
    }

    /** The six-part figure: the beam, both diagrams, the cut pieces, the scaled pieces, and the reduced beam. */
    private Figure figure() {
        BeamSketcher sketcher = work.sketcher();
        Beam beam = work.beam();
        List<BeamPiece> cut = new ArrayList<>();
        List<BeamPiece> scaled = new ArrayList<>();
        List<Load> reduced = new ArrayList<>(added);
        for (int i = 0; i < pieces.size(); i++) {
            BeamStretch piece = pieces.get(i);
            Real factor = factor(i);
            List<Load> loads = new ArrayList<>(loadsOn(piece));
            loads.forEach(load -> reduced.add(load.times(factor)));
            loads.addAll(i > 0 ? onFace(piece.from(), 1) : List.of());
            loads.addAll(i < pieces.size() - 1 ? onFace(piece.to(), -1) : List.of());
            cut.add(new BeamPiece(piece.from(), piece.to(), work.drawn(loads)));
            scaled.add(new BeamPiece(
                    piece.from(),
                    piece.to(),
                    work.drawn(loads.stream().map(load -> load.times(factor)).toList())));
        }
        Beam uniform = beam.withSupports(List.of())
                .withSegments(
                        List.of(new StiffnessSegment(Real.ZERO, beam.length(), sheet.resolve(beam.stiffness(0)))));
        return sketcher.figure(
                sheet.text("reduced.caption"),
                List.of(
                        sketcher.beam(
                                sheet.text("reduced.panel.beam"), work.drawable(beam), work.drawn(beam.loads()), true),
                        sketcher.diagramAtSteps(Response.SHEAR),
                        sketcher.diagramAtSteps(Response.MOMENT),
                        sketcher.pieces(sheet.text("reduced.panel.cut"), cut, true),
                        sketcher.pieces(sheet.text("reduced.panel.scaled"), scaled, false),
                        sketcher.beam(sheet.text("reduced.panel.reduced"), uniform, work.drawn(reduced), false)));
    }

    /** The internal forces on the face of a cut: sign 1 for the piece to its right, -1 for the one to its left. */
    private List<Load> onFace(Real step, int sign) {
        return List.of(
                new Load.Force(step, internal(Response.SHEAR, step).real().times((long) sign * work.shearSign())),
                new Load.Couple(step, internal(Response.MOMENT, step).real().times(-sign)));
    }
}
