package beambook.kind.calculation.task;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.problem.Answer;
import beambook.problem.Query;
import beambook.statement.Conventions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for a result of the calculation. Its author may have named a unit for it. */
public record CalculatedResult(
        Letter letter,
        @Override Dimension dimension,
        @Nullable Unit unit) implements Query {
    @Override
    public Optional<Unit> unit(UnitSystem units) {
        return Optional.ofNullable(unit).or(() -> Query.super.unit(units));
    }

    @Override
    public boolean hasUnit(Answer answer, boolean isNumber) {
        Unit shown = answer.unit();
        return dimension.equals(Dimension.NONE) ? shown != null && shown.isAngle() : isNumber || unit != null;
    }

    @Override
    public String signRule(Conventions conventions) {
        return "check the signs in its formula";
    }

    @Override
    public Optional<Letter> sought() {
        return Optional.of(letter);
    }

    @Override
    public boolean isMeasured() {
        return true;
    }
}
