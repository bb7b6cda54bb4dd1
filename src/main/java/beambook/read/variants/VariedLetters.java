package beambook.read.variants;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.read.quantity.LetterDeclarations;
import beambook.read.quantity.Quantity;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import beambook.statement.InputException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The letters under {@code given}, and what may stand in for their values. A value that is wrong whatever it is
 * combined with is a fault here, so that it is never just passed over by the draw.
 *
 * @param bareUnits what bare numbers mean, if that is set
 */
public record VariedLetters(
        LetterDeclarations declared, @Nullable UnitSystem bareUnits) {
    Optional<Letter> letter(String name) {
        return declared.alphabet().letter(name).filter(declared.given()::containsKey);
    }

    InputException unknown(SourcePhrase name, String word) {
        return name.fault(
                name.quoted() + " is not a letter under `given`",
                Spelling.suggest(
                        word,
                        declared.given().keySet().stream().map(Letter::name).toList(),
                        "variants replace values under `given`, so give the letter a value there"));
    }

    /** Checks one value of a letter. */
    SourcePhrase value(Letter letter, SourcePhrase text) {
        Quantity value = declared.parseValue(text);
        Quantity base = Objects.requireNonNull(declared.given().get(letter));
        Optional<Unit> unit = base.unit();
        boolean implied = bareUnits != null
                && unit.map(own -> bareUnits.valueOf(own).equals(Real.ONE)).orElse(true);
        if (unit.isPresent() && value.syntax().isBare() && !implied) {
            String symbol = unit.get().symbol();
            throw text.fault(
                    text.quoted() + " has no unit, but `" + letter + "` is given as "
                            + base.phrase().quoted(),
                    "write `" + text.text() + " " + symbol + "`; in a table, head the column `" + letter + ", " + symbol
                            + "`");
        }
        Optional<Dimension> wanted =
                base.syntax().isBare() && bareUnits == null ? Optional.of(Dimension.NONE) : unit.map(Unit::dimension);
        if (wanted.isPresent()
                && value.unit()
                        .filter(own -> !own.dimension().equals(wanted.get()))
                        .isPresent()) {
            throw text.fault(
                    text.quoted() + " has another dimension than `" + letter + "`, which is given as "
                            + base.phrase().quoted(),
                    "check its unit");
        }
        Real size = value.inSi();
        if (size.isNumber() && size.toDecimal().signum() <= 0) {
            throw text.fault(
                    "letters are positive, so `" + letter + "` cannot be " + text.quoted(),
                    "give its size, and put the minus sign or the `direction` where it is used");
        }
        return text;
    }
}
