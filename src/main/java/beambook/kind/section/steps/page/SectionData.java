package beambook.kind.section.steps.page;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.Shape;
import beambook.kind.section.task.SectionValue;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives the dimensions, moduli and loads of a section their letters, and says each once, converted to the working units. */
public final class SectionData {
    private final Sheet sheet;
    private final Notation notation;
    private final SectionUnits units;
    private final SectionNames names;
    private final List<Text> unsaid = new ArrayList<>();
    private final Set<Letter> said = new HashSet<>();

    SectionData(Sheet sheet, SectionUnits units, SectionNames names) {
        this.sheet = sheet;
        this.notation = units.notation();
        this.units = units;
        this.names = names;
    }

    /** The data that have been given letters since the last call. */
    public List<Text> take() {
        List<Text> taken = List.copyOf(unsaid);
        unsaid.clear();
        return taken;
    }

    /** Binds a letter, and returns "letter = value" in the reported unit and, if that differs, in the working one. */
    public Text stating(Letter letter, Real value, Dimension dimension) {
        sheet.bind(letter.measuring(dimension), value);
        return sheet.cell(converted(symbol(letter), value, dimension, writtenUnit(dimension)));
    }

    /** A load comes in the unit that the author or the beam's page has it in. */
    private Optional<Unit> writtenUnit(Dimension dimension) {
        if (!notation.units().named()
                || !List.of(Dimension.FORCE, Dimension.MOMENT).contains(dimension)) {
            return units.unit(dimension);
        }
        return Optional.ofNullable(names.request().loads().get(dimension))
                .map(Stated::unit)
                .or(() -> Optional.of(units.rescaling().from().unit(dimension)));
    }

    private Chain converted(Expr head, Real value, Dimension dimension, Optional<Unit> written) {
        Expr working = notation.withUnit(value, dimension);
        if (written.isEmpty() || !value.isNumber()) {
            return Chain.of(head, working);
        }
        Chain chain = Chain.of(head, notation.in(value, written.get()));
        Unit usual = notation.units().usualUnit(dimension);
        return notation.units().valueOf(written.get()).equals(Real.ONE)
                ? chain
                : chain.equalTo(notation.in(
                        value,
                        units.unit(dimension)
                                .filter(unit -> unit.size().equals(usual.size()))
                                .orElse(usual)));
    }

    /** A length, under its customary name or one like it if the author has taken that. */
    public Expr length(String name, Real value) {
        if (name.equals("D")
                && (units.section().isBimodular() || names.request().wants(SectionValue.STIFFNESS))) {
            // The stiffness has that letter.
            return length("d_" + names.mark("outer"), value);
        }
        Letter letter = notation.letter(name.contains("_") ? name : notation.free(name, name + "_0"));
        // The dimensions of a numbered part keep its number, though the author has a letter for them.
        return datum(
                letter,
                value,
                Dimension.LENGTH,
                name.matches(".*\\d.*")
                        && value.letters().stream()
                                .noneMatch(own -> own.name().replace("_", "").equals(name.replace("_", ""))));
    }

    /** A datum for a formula, as the author wrote it. One of the author's letters stays; anything else gets this letter. */
    public Expr datum(Letter letter, Real written, Dimension dimension) {
        return datum(letter, written, dimension, false);
    }

    private Expr datum(Letter plain, Real written, Dimension dimension, boolean renamed) {
        Letter letter = plain.measuring(dimension);
        if (written.isZero()) {
            return Expr.ZERO;
        }
        boolean lone = !renamed && written.letters().stream().map(Letter::real).anyMatch(written::equals);
        written.letters().forEach(own -> recall(own, lone));
        if (lone) {
            return symbol(written.letters().first().measuring(dimension));
        }
        Real value = sheet.resolve(written);
        if (letter.name().contains("\u0303")
                || (sheet.has(letter) && !sheet.resolve(letter.real()).agrees(value))) {
            return Expr.of(written);
        }
        if (!sheet.has(letter)) {
            sheet.bind(letter, value);
            unsaid.add(sheet.cell(saying(symbol(letter), written, dimension)));
        }
        return symbol(letter);
    }

    private Chain saying(Expr head, Real written, Dimension dimension) {
        Real value = sheet.resolve(written);
        // In a sum such as d − 10 mm the letter gives way to its number at once.
        if (!value.equals(written)
                && dimension
                        .leftByLetters(written, notation.letters().dimensions())
                        .isEmpty()) {
            return Chain.of(head, sheet.substituted(Expr.of(written)), notation.withUnit(value, dimension));
        }
        return value.equals(written)
                ? converted(head, value, dimension, writtenUnit(dimension))
                : Chain.of(
                        head,
                        Expr.of(written),
                        sheet.substituted(Expr.of(written)),
                        notation.withUnit(value, dimension));
    }

    /** The size of a load, between bars if the author has stated it under this letter as negative. */
    public Expr load(Letter letter, Real size, Dimension dimension) {
        Stated stated = names.request().loads().get(dimension);
        boolean bare = letter.equals(dimension.equals(Dimension.MOMENT) ? notation.letter("M") : names.shearForce());
        if (!bare
                || stated == null
                || size.isZero()
                || letter.name().contains("\u0303")
                || notation.known().sign(units.rescaling().apply(stated.value(), dimension)) != Sign.NEGATIVE) {
            return datum(letter, size, dimension);
        }
        size.letters().forEach(own -> recall(own, false));
        Expr bars = new Expr.Magnitude(symbol(letter), true);
        if (!sheet.has(letter)) {
            sheet.bind(letter, size.negate());
            unsaid.add(sheet.cell(saying(bars, size, dimension)));
        }
        return bars;
    }

    /** Gives an author's letter its number. Given lists it, so it is said again only if it stands alone or is converted. */
    private void recall(Letter letter, boolean alone) {
        Stated given = notation.letters().given().get(letter);
        if (given == null || !said.add(letter)) {
            return;
        }
        sheet.bind(letter, given.value());
        Dimension dimension = notation.letters().dimensions().getOrDefault(letter, Dimension.NONE);
        Optional<Unit> written = Optional.ofNullable(given.unit())
                .or(() -> writtenUnit(dimension))
                .filter(unit -> notation.units().named() && unit.dimension().equals(dimension));
        Chain chain = converted(symbol(letter), given.value(), dimension, written);
        if (alone || chain.links().size() > 1) {
            unsaid.add(sheet.cell(chain));
        }
    }

    /** A material's modulus on one side of the neutral axis, for a formula that needs it in the working units. */
    public Expr modulus(Material material, boolean stretched) {
        Expr modulus = bareModulus(material, stretched);
        Letter letter = names.modulus(material, stretched);
        Real value = material.modulus(stretched);
        if (value.isNumber() && said.add(letter)) {
            unsaid.add(sheet.cell(converted(modulus, value, Dimension.STRESS, units.modulusUnit())));
        }
        return modulus;
    }

    /** The same for a formula that needs no conversion; Given has its value. */
    public Expr bareModulus(Material material, boolean stretched) {
        Letter letter = names.modulus(material, stretched);
        Real value = material.modulus(stretched);
        if (!value.isNumber() && letter.name().equals("E")) {
            return Expr.of(value);
        }
        sheet.bind(letter.measuring(Dimension.STRESS), value);
        return symbol(letter.measuring(Dimension.STRESS));
    }

    /** Finds the ratio of two moduli, with their values as Given has them. */
    public Expr ratioOfModuli(Letter letter, Expr top, Expr bottom) {
        UnaryOperator<Expr> quoted = modulus -> {
            Real value = sheet.value(modulus);
            return units.modulusUnit()
                    .filter(unit -> value.isNumber())
                    .map(unit -> notation.in(value, unit))
                    .orElse(Expr.of(value));
        };
        Real ratio = sheet.value(top.over(bottom));
        sheet.bind(letter.measuring(Dimension.NONE), ratio);
        sheet.show(Chain.of(
                symbol(letter), top.over(bottom), quoted.apply(top).over(quoted.apply(bottom)), Expr.of(ratio)));
        return symbol(letter);
    }

    /** The height of the whole section, or the diameter of a round one. */
    public Expr height() {
        Shape shape = units.lettered()
                .lone()
                .filter(part -> part.placement().isUpright())
                .map(SectionPart::shape)
                .orElse(null);
        if (shape instanceof Shape.Semicircle half) {
            return length("r", half.diameter().over(2));
        }
        if (shape instanceof Shape.Round round) {
            return length(round.innerDiameter().isZero() ? "d" : "D", round.diameter());
        }
        return length(
                "h",
                shape instanceof Shape.Rectangle rectangle
                        ? rectangle.height()
                        : shape instanceof Shape.Flanged flanged
                                ? flanged.height()
                                : shape instanceof Shape.Walled walled
                                        ? walled.height()
                                        : shape instanceof Shape.Triangle triangle
                                                ? triangle.height()
                                                : names.geometry().depth());
    }
}
