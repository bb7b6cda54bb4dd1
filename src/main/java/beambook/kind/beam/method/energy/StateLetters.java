package beambook.kind.beam.method.energy;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.explain.Notation;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.working.BeamWork;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The letters of one state of load.
 *
 * @param moment the name of its diagram
 * @param base what an ordinate's letter starts with
 * @param mark the superscript of its ordinates and reactions, if they need one
 * @param ordinate the dimension of its diagram
 */
public record StateLetters(Notation notation, Letter moment, String base, String mark, Dimension ordinate) {
    private static final String BAR = "\u0304";

    /** The real beam's own. */
    public static StateLetters plain(Notation notation) {
        return new StateLetters(notation, Letter.working("M"), "M", "", Dimension.MOMENT);
    }

    /** Those of a primary system under the given loads, with a subscript that names no point. */
    static StateLetters loaded(BeamWork work) {
        Set<String> points = work.axis().points().stream().map(BeamPoint::name).collect(Collectors.toSet());
        String mark = Stream.of(work.notation().conventions().russianNotation() ? "F" : "P", "P")
                .filter(name -> !points.contains(name))
                .findFirst()
                .orElse("0");
        return new StateLetters(
                work.notation(), work.notation().letter("M_" + mark, Dimension.MOMENT), "M", mark, Dimension.MOMENT);
    }

    /** A unit state's: M̄ in the Russian school and m in the English. It has no number if that is 0. */
    static StateLetters unit(Notation notation, int number, boolean marked, boolean force) {
        String base = notation.conventions().russianNotation() ? "M" + BAR : notation.free("m", "M" + BAR);
        return new StateLetters(
                notation,
                notation.letter(number == 0 ? base : base + "_" + number, force ? Dimension.LENGTH : Dimension.NONE),
                base,
                marked ? "(" + number + ")" : "",
                force ? Dimension.LENGTH : Dimension.NONE);
    }

    boolean isUnit() {
        return !ordinate.equals(Dimension.MOMENT);
    }

    /** The ordinate at a point, with a word for its side or none. */
    Letter at(String point, String side) {
        return measured(marked(base + "_" + point, Stream.of(mark, side)), Dimension.MOMENT);
    }

    Letter reaction(Restraint restraint, BeamAxis axis) {
        String accent = isUnit() ? BAR : "";
        Letter letter = marked(
                (restraint.isCouple() ? "M" + accent + "_R" : "R" + accent + "_") + axis.name(restraint.at()),
                Stream.of(mark));
        return measured(letter, restraint.isCouple() ? Dimension.MOMENT : Dimension.FORCE);
    }

    /** A unit load is a pure number, so what it causes lacks the dimension of the load that it stands for. */
    private Letter measured(Letter letter, Dimension underRealLoads) {
        return letter.measuring(underRealLoads.times(ordinate).over(Dimension.MOMENT));
    }

    private Letter marked(String name, Stream<String> marks) {
        String above = marks.filter(each -> !each.isEmpty()).collect(Collectors.joining(","));
        return notation.letter(above.isEmpty() ? name : name + "^" + above);
    }

    /** Whether they are those of a primary system under the given loads alone. */
    boolean isOfGivenLoads() {
        return !isUnit() && !mark.isEmpty();
    }
}
