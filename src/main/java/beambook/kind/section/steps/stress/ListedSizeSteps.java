package beambook.kind.section.steps.stress;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.sketch.PartSketcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first moment of half a rolled profile whose table does not list it, from the sizes that the table does list. */
record ListedSizeSteps(SectionSheet page, Shape.Rolled shape) {

    /** Returns the thickness of the web. Writes nothing unless a flange and half the web make up this first moment. */
    Optional<Expr> halfMoment(Letter moment, Real known, Real axis) {
        Profile profile = shape.profile();
        List<Real> sizes = Stream.of(profile.height(), profile.width(), profile.flange(), profile.web())
                .map(size -> shape.scaled(size, 1))
                .toList();
        if (!formula(sizes.stream().map(Expr::of).toList()).evaluate().agrees(known)) {
            return Optional.empty();
        }
        String flange = page.names().mark("flange");
        List<Letter> letters = Stream.of(
                        page.names().isRussian() ? "h" : "d",
                        "b_" + flange,
                        "t_" + flange,
                        "t_" + page.names().mark("web"))
                .map(name -> page.passing(page.letter(name)))
                .toList();
        page.add(
                "shear-from-sizes",
                IntStream.range(0, sizes.size())
                        .mapToObj(i -> page.stating(letters.get(i), sizes.get(i), Dimension.LENGTH))
                        .toList());
        page.sheet().draw(() -> new PartSketcher(page).cutOff(axis, true, axis));
        page.find(
                moment,
                Dimension.SECTION_MODULUS,
                formula(letters.stream().map(Expr::symbol).toList()));
        return Optional.of(Expr.symbol(letters.get(3)));
    }

    /** Of the depth, the width, and the thicknesses of the flange and the web. */
    private static Expr formula(List<Expr> sizes) {
        Expr two = Expr.whole(2);
        Expr depth = sizes.get(0);
        Expr flange = sizes.get(2);
        return Expr.product(sizes.get(1), flange, depth.minus(flange).over(two))
                .plus(Expr.product(
                        sizes.get(3).over(two), depth.over(two).minus(flange).pow(2)));
    }
}
