package beambook.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class CancellationTest {
    private static final Real THIRD = Real.of(1).over(Real.of(3));

    /** Its constant is first worked out within cancelled work. */
    private static final class Constants {
        static final TermSum TWO = TermSum.ONE.plus(TermSum.ONE);
    }

    @Test
    void endlessArithmeticInAnotherThreadEnds() {
        Cancellation cancellation = new Cancellation();
        CompletableFuture<Real> endless = CompletableFuture.supplyAsync(() -> cancellation.run(() -> {
            Real sum = THIRD;
            while (!sum.isZero()) {
                sum = sum.times(THIRD).plus(THIRD);
            }
            return sum;
        }));
        cancellation.request();
        assertThatThrownBy(endless::join).hasCauseInstanceOf(CancellationException.class);
    }

    @Test
    void otherWorkAndTheConstantsOfAClassAreSpared() {
        Cancellation cancellation = new Cancellation();
        cancellation.request();
        assertThatThrownBy(() -> cancellation.run(() -> TermSum.ONE.plus(TermSum.ONE)))
                .isInstanceOf(CancellationException.class);
        assertThat(cancellation.run(() -> Constants.TWO).number()).isEqualTo(Rational.of(2));
        assertThat(TermSum.ONE.plus(TermSum.ONE).number()).isEqualTo(Rational.of(2));
    }
}
