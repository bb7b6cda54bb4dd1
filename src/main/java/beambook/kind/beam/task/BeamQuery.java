package beambook.kind.beam.task;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.ResponseExtreme;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.notation.BeamNotation;
import beambook.problem.Answer;
import beambook.problem.Find;
import beambook.problem.Query;
import beambook.statement.Conventions;
import java.util.List;
import java.util.Optional;

/** What can be asked of a beam. */
public sealed interface BeamQuery extends Query {
    /** The solver's answer, with the book's signs. The find words any refusal. */
    Real answer(BeamAnswers solver, Find find);

    /** The response that it is about; none for a reaction. */
    default Optional<Response> subject() {
        return Optional.empty();
    }

    /** The letter under which the steps find it and the answer gives it. */
    Letter letter(BeamNotation letters, Beam beam);

    @Override
    default String signRule(Conventions conventions) {
        return "reactions are positive up and counterclockwise, and positions run from the left end";
    }

    record Reaction(Restraint restraint) implements BeamQuery {
        @Override
        public Letter letter(BeamNotation letters, Beam beam) {
            return letters.reaction(restraint, beam.axis());
        }

        @Override
        public Real answer(BeamAnswers solver, Find find) {
            return solver.solved().reaction(restraint);
        }

        @Override
        public Dimension dimension() {
            return restraint.isCouple() ? Dimension.MOMENT : Dimension.FORCE;
        }

        @Override
        public Optional<String> directionKey(Conventions conventions) {
            return Optional.of(restraint.isCouple() ? "teaching.sign.counterclockwise" : "teaching.sign.up");
        }

        @Override
        public List<Real> place() {
            return List.of(restraint.at());
        }
    }

    /** A value of one of the four responses, which has that response's unit and signs. */
    sealed interface OfResponse extends BeamQuery {
        Response response();

        @Override
        default Optional<Response> subject() {
            return Optional.of(response());
        }

        @Override
        default Dimension dimension() {
            return response().dimension();
        }

        @Override
        default Optional<Unit> unit(UnitSystem units) {
            return response().unit(units);
        }

        @Override
        default boolean hasUnit(Answer answer, boolean isNumber) {
            return true;
        }

        @Override
        default Optional<String> directionKey(Conventions conventions) {
            return Optional.of(
                    switch (response()) {
                        case DEFLECTION -> conventions.deflectionDown() ? "teaching.sign.down" : "teaching.sign.up";
                        case SLOPE ->
                            conventions.deflectionDown() ? "teaching.sign.clockwise" : "teaching.sign.counterclockwise";
                        case MOMENT -> "teaching.sign.sagging";
                        case SHEAR -> conventions.axesSigns() ? "teaching.sign.turns-back" : "teaching.sign.turns";
                    });
        }

        @Override
        default String signRule(Conventions conventions) {
            return switch (response()) {
                case SHEAR -> "shear is signed so that dM/dx = " + (conventions.axesSigns() ? "-V" : "V");
                case MOMENT -> "a bending moment is positive when it sags";
                case SLOPE ->
                    "slopes are positive " + (conventions.deflectionDown() ? "clockwise" : "counterclockwise");
                case DEFLECTION -> "deflections are positive " + (conventions.deflectionDown() ? "down" : "up");
            };
        }
    }

    record ValueAt(@Override Response response, Real at, Side side) implements OfResponse {
        @Override
        public Letter letter(BeamNotation letters, Beam beam) {
            return letters.at(response, beam, at, side);
        }

        @Override
        public Real answer(BeamAnswers solver, Find find) {
            return solver.signed(response, solver.at(this, find));
        }

        @Override
        public List<Real> place() {
            return List.of(at);
        }
    }

    record Largest(@Override Response response) implements OfResponse {
        @Override
        public Letter letter(BeamNotation letters, Beam beam) {
            return letters.largest(response);
        }

        @Override
        public Real answer(BeamAnswers solver, Find find) {
            return solver.signed(response, solver.largest(response, find).value());
        }
    }

    record PositionOfLargest(Response response) implements BeamQuery {
        @Override
        public Optional<Response> subject() {
            return Optional.of(response);
        }

        @Override
        public Letter letter(BeamNotation letters, Beam beam) {
            return letters.positionOfLargest(response);
        }

        @Override
        public Real answer(BeamAnswers solver, Find find) {
            return solver.largest(response, find).at();
        }

        @Override
        public Dimension dimension() {
            return Dimension.LENGTH;
        }

        @Override
        public Optional<String> directionKey(Conventions conventions) {
            return Optional.of("teaching.sign.from-left");
        }
    }

    /** The equation of the elastic curve between two points, on which one formula holds. */
    record CurveOn(Real from, Real to) implements BeamQuery {
        @Override
        public Optional<Response> subject() {
            return Optional.of(Response.DEFLECTION);
        }

        @Override
        public Letter letter(BeamNotation letters, Beam beam) {
            return letters.notation()
                    .letter(
                            letters.base(Response.DEFLECTION) + "_"
                                    + beam.axis().name(from) + beam.axis().name(to),
                            Dimension.LENGTH);
        }

        @Override
        public Real answer(BeamAnswers solver, Find find) {
            return new CurveAnswers(solver, find).along(this);
        }

        @Override
        public Dimension dimension() {
            return Dimension.LENGTH;
        }

        @Override
        public boolean isFunction() {
            return true;
        }

        @Override
        public List<Real> place() {
            return List.of(from, to);
        }
    }

    /** The radius of curvature at the section where this moment acts. */
    record CurvatureRadius(ValueAt moment) implements BeamQuery {
        @Override
        public Letter letter(BeamNotation letters, Beam beam) {
            String side = moment.side() == Side.AT
                    ? ""
                    : "^"
                            + letters.notation()
                                    .messages()
                                    .words(moment.side() == Side.LEFT ? "common.left" : "common.right");
            return letters.notation().letter("ρ_" + beam.axis().name(moment.at()) + side, Dimension.LENGTH);
        }

        @Override
        public Real answer(BeamAnswers solver, Find find) {
            return new CurveAnswers(solver, find).radius(moment);
        }

        @Override
        public Dimension dimension() {
            return Dimension.LENGTH;
        }

        @Override
        public String signRule(Conventions conventions) {
            return "a radius of curvature is a size, which is never negative";
        }

        @Override
        public List<Real> place() {
            return moment.place();
        }
    }

    /** The largest sagging moment for a sign of 1, and the largest hogging one for -1; zero if there is none. */
    record LargestOfSign(int sign) implements OfResponse {
        @Override
        public Response response() {
            return Response.MOMENT;
        }

        @Override
        public Letter letter(BeamNotation letters, Beam beam) {
            return letters.notation().letter(sign > 0 ? "M_max^+" : "M_max^-", Dimension.MOMENT);
        }

        @Override
        public Real answer(BeamAnswers solver, Find find) {
            return solver.largestMoment(sign, find).map(ResponseExtreme::value).orElse(Real.ZERO);
        }
    }

    /** The place of zero shear, or for the moment the point of inflection. */
    record PositionOfSignChange(Response response) implements BeamQuery {
        @Override
        public Letter letter(BeamNotation letters, Beam beam) {
            return letters.notation()
                    .letter(letters.x().name() + "_" + letters.base(response) + "=0", Dimension.LENGTH);
        }

        @Override
        public Real answer(BeamAnswers solver, Find find) {
            return solver.signChange(response, find);
        }

        @Override
        public Dimension dimension() {
            return Dimension.LENGTH;
        }

        @Override
        public Optional<String> directionKey(Conventions conventions) {
            return Optional.of("teaching.sign.from-left");
        }
    }
}
