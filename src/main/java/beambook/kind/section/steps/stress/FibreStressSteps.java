package beambook.kind.section.steps.stress;

import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.DerivedStress;
import beambook.kind.section.steps.page.PlaceNames;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.property.ModulusSteps;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.task.SectionPlace;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.List;
import java.util.stream.Stream;

/** The normal stress at a level, at a point, or at the worst fibre of a material, by the flexure formula. */
public record FibreStressSteps(SectionSheet page, ParallelAxisSteps stiff, ModulusSteps moduli) {
    private record Fibre(Material material, boolean top, Real distance) {}

    /** Whether the stress is M/S with a modulus that can be quoted. */
    private boolean isQuoted(SectionQuery.AtPlace query) {
        return !query.isSigned() && moduli.quoted().hasModulus();
    }

    /** Writes the properties that the formula needs. */
    public void prepare(SectionQuery.AtPlace query) {
        if (isQuoted(query)) {
            moduli.elastic(SectionValue.WX);
        } else {
            stiff.level(SectionValue.CENTROID_Y);
            stiff.get(SectionValue.IX);
            stiff.isSkew();
        }
    }

    /** The query is as it was asked, and the moment is in the working units. */
    public void write(SectionQuery.AtPlace query, InternalLoad moment) {
        Letter letter = page.passing(new PlaceNames(page.names()).letter(query));
        Real value = query.isSigned() ? signed(query, letter, moment) : worst(query, letter, moment);
        page.truth().require(query.map(page.units()::working), moment.value(), value);
    }

    /** Says in words what the sign of a stress means. */
    public static Text sense(SectionSheet page, Real stress) {
        Sign sign = page.known().sign(stress);
        return sign == Sign.POSITIVE
                ? page.text("in-tension")
                : sign == Sign.NEGATIVE ? page.text("in-compression") : Text.EMPTY;
    }

    private Real signed(SectionQuery.AtPlace query, Letter letter, InternalLoad load) {
        SectionPlace place = query.map(page.units()::working).where();
        Real axis = stiff.level(SectionValue.CENTROID_Y);
        Real level = place.level(axis).orElseThrow();
        boolean skew = stiff.isSkew();
        Expr y = offset("y", query.where(), level, SectionValue.CENTROID_Y);
        Expr x = skew && place instanceof SectionPlace.Point point
                ? offset("x", query.where(), point.at().x(), SectionValue.CENTROID_X)
                : Expr.ZERO;
        Expr moment = load.on(page, Dimension.MOMENT);
        Material material = new PlaceNames(page.names()).material(query).orElseGet(() -> materialAt(place, level));
        List<Text> data = page.data().take();
        page.say((skew ? "flexure.skew" : "flexure.plain") + (data.isEmpty() ? "" : "-with"), data);
        sayRatio(material);
        Expr ix = stiff.get(SectionValue.IX);
        Expr formula =
                SimpleFigure.times(stiff.ratio(material), moment, y).over(ix).negate();
        if (skew) {
            Expr iy = stiff.get(SectionValue.IY);
            Expr ixy = stiff.get(SectionValue.IXY);
            formula = SimpleFigure.times(
                            stiff.ratio(material), moment, Expr.product(ixy, x).minus(Expr.product(iy, y)))
                    .over(Expr.product(ix, iy).minus(ixy.pow(2)));
        }
        Real value =
                page.find(letter, Dimension.STRESS, sense(page, page.sheet().value(formula)), formula);
        page.note(new DerivedStress(
                false,
                letter,
                value,
                place instanceof SectionPlace.Point point ? point.at() : new SectionVector(Real.ZERO, level)));
        return value;
    }

    private void sayRatio(Material material) {
        if (!material.equals(stiff.reference())) {
            page.add("flexure.ratio", page.names().theMaterial(material), stiff.ratio(material));
        }
    }

    /** A coordinate from the centroid, with its line if it is new. */
    private Expr offset(String stem, SectionPlace place, Real coordinate, SectionValue axis) {
        Letter own = new PlaceNames(page.names()).at(stem, place, Dimension.LENGTH);
        Letter letter =
                own.equals(page.letter(axis)) ? page.notation().letter(own.name() + "'", Dimension.LENGTH) : own;
        if (!page.sheet().has(letter)) {
            page.say("flexure." + stem, Letter.working(stem));
            Real centre = stiff.level(axis);
            page.find(letter, Dimension.LENGTH, Expr.of(coordinate).minus(Expr.of(centre)));
        }
        return Expr.symbol(letter);
    }

    private Material materialAt(SectionPlace place, Real level) {
        return page.section().materials().stream()
                .filter(material -> !page.section().isComposite()
                        || (place instanceof SectionPlace.Point point
                                ? page.hints().layout().holds(point.at(), List.of(material))
                                : Stream.of(true, false)
                                        .anyMatch(side -> !page.geometry()
                                                .width(material, level, side)
                                                .evaluate()
                                                .isZero())))
                .findFirst()
                .orElseThrow();
    }

    private Real worst(SectionQuery.AtPlace query, Letter letter, InternalLoad signed) {
        Expr moment = signed.size(page.known()).on(page, Dimension.MOMENT);
        Expr formula;
        Text note = Text.EMPTY;
        if (isQuoted(query)) {
            page.say("normal-alike");
            page.introduce();
            formula = moment.over(moduli.elastic(SectionValue.WX));
        } else {
            page.introduce();
            Fibre fibre = worstFibre(query);
            boolean alike = page.geometry().isStressedAlike();
            formula = SimpleFigure.times(stiff.ratio(fibre.material()), moment, distance(fibre, alike))
                    .over(stiff.get(SectionValue.IX));
            note = alike ? Text.EMPTY : sense(page, signed.value().times(fibre.top() ? -1 : 1));
            if (!fibre.material().equals(stiff.reference())) {
                page.say("flexure.ratio", page.names().theMaterial(fibre.material()), stiff.ratio(fibre.material()));
            }
        }
        Real value = page.find(letter, Dimension.STRESS, note, formula);
        page.note(new DerivedStress(false, letter, value, null));
        return value;
    }

    /** The material that has the largest stress. */
    public Material worstMaterial(SectionQuery.AtPlace query) {
        return worstFibre(query).material();
    }

    private Fibre worstFibre(SectionQuery.AtPlace query) {
        Real axis = stiff.level(SectionValue.CENTROID_Y);
        List<Fibre> fibres = new PlaceNames(page.names())
                .material(query).map(List::of).orElse(page.section().materials()).stream()
                        .flatMap(material -> Stream.of(true, false)
                                .map(top -> new Fibre(
                                        material,
                                        top,
                                        page.geometry()
                                                .edge(top, List.of(material))
                                                .minus(axis)
                                                .times(top ? 1 : -1))))
                        .toList();
        return DecidedOrder.greatest(
                fibres,
                fibre -> fibre.distance().times(page.sheet().value(stiff.ratio(fibre.material()))),
                page.known());
    }

    private Expr distance(Fibre fibre, boolean alike) {
        if (!page.section().isComposite()) {
            return moduli.fibre(fibre.top());
        }
        Letter letter = page.names().fibre(page.names().number(fibre.material()));
        if (!page.sheet().has(letter)) {
            page.say(
                    alike ? "material-fibre" : fibre.top() ? "flexure.top-farthest" : "flexure.bottom-farthest",
                    page.names().theMaterial(fibre.material()));
            Real edge = page.geometry().edge(fibre.top(), List.of(fibre.material()));
            page.find(
                    letter,
                    Dimension.LENGTH,
                    edge.isZero() && !fibre.top()
                            ? stiff.get(SectionValue.CENTROID_Y)
                            : SectionGeometry.distance(edge, stiff.level(SectionValue.CENTROID_Y), fibre.top()));
        }
        return Expr.symbol(letter);
    }
}
