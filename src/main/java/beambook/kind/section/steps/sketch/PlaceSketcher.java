package beambook.kind.section.steps.sketch;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.Figure;
import beambook.draw.chart.PointNote;
import beambook.draw.geometry.PlanePoint;
import beambook.kind.section.figure.SectionPanel;
import beambook.kind.section.model.SampledOutlines;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.ShapePlacement;
import beambook.kind.section.steps.page.PlaceNames;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.task.SectionPlace;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Describes what marks the places of a section in its drawings: points, levels, a named part and the shear centre. */
public record PlaceSketcher(SectionSheet page) {
    private SectionSketcher whole() {
        return new SectionSketcher(page);
    }

    private SectionVector working(SectionVector at) {
        return at.map(length -> page.units().working(length, Dimension.LENGTH));
    }

    List<PointNote> points() {
        return page.request().section().marks().points().stream()
                .map(point -> new PointNote(
                        whole().spot(working(point.at())),
                        page.sheet().cell(PlaceNames.label(point)),
                        PointNote.NoteStyle.DOT))
                .toList();
    }

    /** The names of the parts that are asked about. */
    List<PointNote> partNames() {
        return page.request().atPlaces().stream()
                .flatMap(query ->
                        query.where() instanceof SectionPlace.NamedPart part ? Stream.of(part) : Stream.empty())
                .distinct()
                .sorted(Comparator.comparing(SectionPlace.NamedPart::name))
                .map(part -> new PointNote(
                        whole().spot(part.of(page.section())
                                .parts()
                                .get(0)
                                .moments()
                                .centroid()),
                        page.sheet().cell(part.name()),
                        PointNote.NoteStyle.PLAIN))
                .toList();
    }

    List<SectionPanel.SectionLine> levels() {
        PlaceNames names = new PlaceNames(page.names());
        return names.levels().stream()
                .map(level -> line(
                        page.units().working(level.y(), Dimension.LENGTH),
                        SectionPanel.SectionLine.LineRole.CENTRAL,
                        whole().letter(names.mark(level))))
                .toList();
    }

    private SectionPanel.SectionLine line(Real level, SectionPanel.SectionLine.LineRole role, Text name) {
        return new SectionPanel.SectionLine(
                new PlanePoint(
                        whole().centroid().at().x(), whole().layout().plan().number(level)),
                0,
                role,
                name);
    }

    /** The coordinates along an axis that a chain of dimensions should fix. Across, they matter only in unsymmetric bending. */
    List<Real> stations(SectionVector way) {
        Stream<SectionVector> levels = way.equals(SectionVector.UP)
                ? new PlaceNames(page.names()).levels().stream().map(level -> new SectionVector(Real.ZERO, level.y()))
                : Stream.empty();
        return Stream.concat(
                        levels,
                        page.request().section().marks().points().stream().map(SectionPlace.Point::at))
                .filter(at -> way.equals(SectionVector.UP) || page.geometry().isSkew())
                .map(at -> page.units().rescaling().apply(way.dot(at), Dimension.LENGTH))
                .toList();
    }

    /** A part, shaded, with the distance of its centroid from the neutral axis. */
    public Figure part(Section own, Real centre, Real axis) {
        SampledOutlines plan = whole().layout().plan();
        List<SectionPanel.FilledRegion> regions = new ArrayList<>();
        whole().body()
                .forEach(region -> regions.add(new SectionPanel.FilledRegion(region.rings(), SectionPanel.Fill.LIGHT)));
        own.parts().stream()
                .filter(part -> !part.hole())
                .forEach(part -> regions.add(new SectionPanel.FilledRegion(
                        SectionSketcher.rings(plan.rings(part.outline())), SectionPanel.Fill.DARK)));
        List<Real> ends = Stream.of(centre, axis)
                .sorted(Comparator.comparingDouble(plan::number))
                .toList();
        return whole().figure(
                        page.text("caption.cut-off"),
                        regions,
                        SectionPanel.Scale.NONE,
                        centre.agrees(axis) ? SectionPanel.Scale.NONE : new DimensionSketcher(page).scale(ends),
                        List.of(line(axis, SectionPanel.SectionLine.LineRole.NEUTRAL, page.text("neutral-axis"))),
                        List.of(),
                        List.of());
    }

    /** A channel with its shear centre, at a distance behind the centre line of its web. */
    public Figure shearCentre(Real distance, Letter letter) {
        Shape.Walled channel = page.section().channel().orElseThrow();
        ShapePlacement placement = page.section().parts().get(0).placement();
        // A rolled channel has its origin at mid-height.
        boolean rolled = page.section().parts().get(0).shape() instanceof Shape.Rolled;
        SectionVector web = new SectionVector(
                channel.web().over(2), rolled ? Real.ZERO : channel.height().over(2));
        SectionVector centre = placement.place(web.minus(SectionVector.RIGHT.times(distance)));
        List<Real> ends = Stream.of(centre.x(), placement.place(web).x())
                .sorted(Comparator.comparingDouble(whole().layout().plan()::number))
                .toList();
        return whole().figure(
                        page.text("caption.shear-centre", Letter.working("O")),
                        whole().body(),
                        new DimensionSketcher(page).scale(ends, Expr.symbol(letter)),
                        SectionPanel.Scale.NONE,
                        List.of(line(centre.y(), SectionPanel.SectionLine.LineRole.CENTRAL, whole().letter("x"))),
                        List.of(new PointNote(whole().spot(centre), whole().letter("O"), PointNote.NoteStyle.DOT)),
                        List.of());
    }
}
