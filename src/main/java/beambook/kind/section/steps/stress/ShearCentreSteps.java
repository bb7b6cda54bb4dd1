package beambook.kind.section.steps.stress;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.Shape;
import beambook.kind.section.steps.page.PlaceNames;
import beambook.kind.section.steps.page.SectionData;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.sketch.PlaceSketcher;
import beambook.kind.section.task.SectionQuery;
import beambook.statement.SchoolSymbol;

/** The shear centre of a thin-walled channel, from the couple of the shear forces in its flanges. */
public record ShearCentreSteps(SectionSheet page) {
    public void write(SectionQuery.AtPlace query) {
        Shape.Walled channel = page.units().lettered().channel().orElseThrow();
        SectionData data = page.data();
        boolean even = channel.flange().equals(channel.web());
        Expr width = data.length("b", channel.width());
        Expr height = data.height();
        Expr flange = data.length(even ? "t" : "t_" + page.names().mark("flange"), channel.flange());
        Expr web = data.length(even ? "t" : "t_" + page.names().mark("web"), channel.web());
        page.say("centre.thin");
        if (page.section().parts().get(0).shape() instanceof Shape.Rolled) {
            page.add("centre.rolled");
        }
        page.introduce();
        Expr b = find("b", Dimension.LENGTH, width.minus(web.over(Expr.whole(2))));
        Expr h = find("h", Dimension.LENGTH, height.minus(flange));
        page.say("centre.moment");
        Expr second = find(
                page.names().stem(SchoolSymbol.SECOND_MOMENT),
                Dimension.SECOND_MOMENT,
                Expr.product(web, h.pow(3))
                        .over(Expr.whole(12))
                        .plus(Expr.product(
                                Expr.whole(2), b, flange, h.over(Expr.whole(2)).pow(2))));
        Expr force = Expr.symbol(page.names().shearForce());
        Letter letter = new PlaceNames(page.names()).letter(query);
        page.say(
                "centre.flange",
                force,
                Expr.product(force, flange, b, h).over(Expr.product(Expr.whole(2), second)),
                Expr.product(force, flange, b.pow(2), h).over(Expr.product(Expr.whole(4), second)));
        page.say("centre.couple", h, Expr.product(force, Expr.symbol(letter)));
        Real distance = page.find(
                letter,
                Dimension.LENGTH,
                Expr.product(flange, b.pow(2), h.pow(2)).over(Expr.product(Expr.whole(4), second)));
        page.truth().require(query, Real.ONE, distance);
        page.sheet().draw(() -> new PlaceSketcher(page).shearCentre(distance, letter));
    }

    /** A quantity of the walls' centre lines. */
    private Expr find(String stem, Dimension dimension, Expr formula) {
        Letter letter = page.notation().letter(stem + "_" + page.names().mark("centre-line"), dimension);
        page.find(letter, dimension, formula);
        return Expr.symbol(letter);
    }
}
