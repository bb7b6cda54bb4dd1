package beambook.kind.section.task;

import beambook.algebra.Dimension;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.kind.section.model.Profile;
import beambook.kind.section.model.Section;
import beambook.statement.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section as the author stated it. Its parts fit together.
 *
 * @param length the unit that its dimensions are shown in
 * @param stress psi or ksi, if the author has written an allowable stress in one of them
 * @param modulus the unit in which the author wrote its first modulus of elasticity, if there is one
 * @param family the profiles to choose from, lightest first, if the author named a family alone; the section then
 *     holds the first of them
 */
public record CrossSection(
        Section section,
        Unit length,
        @Nullable Unit stress,
        @Nullable Unit modulus,
        SectionMarks marks,
        List<Profile> family,
        Location location) {
    /** The same with another section in it, such as one with values put in. */
    public CrossSection with(Section other) {
        return new CrossSection(other, length, stress, modulus, marks, List.of(), location);
    }

    /** The unit that a modulus of elasticity is quoted in: the author's, or else the usual one. */
    public Unit modulusUnit(UnitSystem units) {
        Unit usual = unit(Dimension.STRESS, units);
        return modulus != null ? modulus : usual.equals(Unit.MEGAPASCAL) ? Unit.GIGAPASCAL : usual;
    }

    /** The unit in which an engineer gives a quantity of this section. */
    public Unit unit(Dimension dimension, UnitSystem units) {
        boolean imperial = new UnitSystem(units.force(), length, true).isImperial();
        if (dimension.equals(Dimension.NONE)) {
            return Unit.DEGREE;
        }
        if (dimension.force() == 0) {
            return length.pow(dimension.length());
        }
        if (!dimension.equals(Dimension.STRESS)) {
            return imperial
                    ? new UnitSystem(units.force(), length, true).unit(dimension)
                    : new UnitSystem(Unit.KILONEWTON, Unit.METRE, true).unit(dimension);
        }
        if (stress != null) {
            return stress;
        }
        String symbol = units.force().symbol().equals("lb")
                ? "psi"
                : units.force().symbol().equals("kip") ? "ksi" : "";
        return symbol.isEmpty()
                ? Unit.MEGAPASCAL
                : new Unit(
                        symbol,
                        symbol,
                        dimension,
                        units.force().size().over(Unit.INCH.size().pow(2)));
    }
}
