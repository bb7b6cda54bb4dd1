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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first moment of half a rolled profile, with where it comes from. */
record ListedSizeSteps(SectionSheet page, Shape.Rolled shape) {

    Letter webLetter() {
        return page.letter(
                page.names().isRussian()
                        ? page.notation().free("s", "d")
                        : "t_" + page.names().mark("web"));
    }

    /** From the table's sizes if a flange and half the web make up this first moment, else quoted. Returns the thickness of the web. */
    Expr halfMoment(Letter moment, Real known, Real axis) {
        Profile profile = shape.profile();
        page.cuts().noteWidth(webLetter());
        List<Real> sizes = Stream.of(profile.height(), profile.width(), profile.flange(), profile.web())
                .map(size -> shape.scaled(size, 1))
                .toList();
        if (!formula(sizes.stream().map(Expr::of).toList()).evaluate().agrees(known)) {
            boolean listed =
                    profile.table() != null && !profile.table().halfMoment().isZero();
            page.add(
                    listed ? "shear-listed" : "shear-outlined",
                    page.stating(moment, known, Dimension.SECTION_MODULUS),
                    page.stating(webLetter(), sizes.get(3), Dimension.LENGTH));
            page.sheet().draw(() -> new PartSketcher(page).cutOff(axis, true, axis));
            if (page.request().wanted().stream().map(page.names()::letter).anyMatch(moment::equals)) {
                page.find(moment, Dimension.SECTION_MODULUS, Expr.of(known));
            }
            return Expr.symbol(webLetter());
        }
        String flange = page.names().mark("flange");
        List<Letter> letters = Stream.of(
                        page.names().isRussian() ? "h" : "d",
                        "b_" + flange,
                        "t_" + flange,
                        webLetter().name())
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
        return Expr.symbol(letters.get(3));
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
