package beambook.kind.section.model;

import beambook.algebra.Assumptions;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sample values of the letters at which a tee, an I, a channel or a box looks as it does in a textbook. */
final class UsualProportions {
    private static final double FLANGE_TO_HEIGHT = 0.13;
    private static final double WEB_TO_WIDTH = 0.16;
    private static final double WIDTH_TO_HEIGHT = 0.7;
    private static final double RATIO_OF_MODULI = 2;
    private static final int ROUNDS = 3;

    private final Section section;
    private final Assumptions known;
    private final Map<Real, Double> targets = new LinkedHashMap<>();
    private final Map<Letter, Real> chosen = new LinkedHashMap<>();

    private UsualProportions(Section section, Assumptions known) {
        this.section = section;
        this.known = known;
        Shape shape = section.lone().map(SectionPart::shape).orElse(null);
        if (shape instanceof Shape.Flanged flanged) {
            aimAtWalls(flanged.height(), flanged.topWidth(), flanged.topFlange(), flanged.web());
            aimAtWalls(flanged.height(), flanged.bottomWidth(), flanged.bottomFlange(), flanged.web());
        } else if (shape instanceof Shape.Walled walled) {
            aimAtWalls(walled.height(), walled.width(), walled.flange(), walled.web());
        } else if (shape instanceof Shape.Rectangle rectangle && section.isBimodular()) {
            aim(rectangle.width().over(rectangle.height()), WIDTH_TO_HEIGHT);
        }
        if (!targets.isEmpty()) {
            section.materials()
                    .forEach(material -> aim(material.compression().over(material.tension()), RATIO_OF_MODULI));
        }
    }

    /** Empty for any other section, and if the letters have no bearing on its proportions. */
    static Optional<Assumptions> of(Section section, Assumptions known) {
        UsualProportions search = new UsualProportions(section, known);
        return search.targets.isEmpty() ? Optional.empty() : Optional.of(search.best());
    }

    private void aimAtWalls(Real height, Real width, Real flange, Real web) {
        if (!flange.isZero()) {
            aim(flange.over(height), FLANGE_TO_HEIGHT);
            aim(web.over(width), WEB_TO_WIDTH);
            aim(width.over(height), WIDTH_TO_HEIGHT);
        }
    }

    private void aim(Real ratio, double target) {
        if (!known.withNumbers(ratio).isNumber()) {
            targets.put(ratio, target);
        }
    }

    /** Each letter starts at a value of its own, so that no two are alike by chance. */
    private Assumptions sample() {
        return known.sampled(
                section.map(known::withNumbers).letters(),
                letter -> chosen.computeIfAbsent(letter, first -> Real.of(100 + 7L * chosen.size(), 97)));
    }

    private double misfit() {
        Assumptions sample = sample();
        return targets.entrySet().stream()
                .mapToDouble(target ->
                        StrictMath.log(sample.withNumbers(target.getKey()).toDouble() / target.getValue()))
                .map(error -> error * error)
                .sum();
    }

    /** Scales one letter after another for as long as that helps. */
    private Assumptions best() {
        double least = misfit();
        for (int round = 0; round < ROUNDS; round++) {
            for (Letter letter : List.copyOf(chosen.keySet())) {
                for (Real factor : List.of(Real.of(3, 2), Real.of(2, 3))) {
                    least = descend(letter, factor, least);
                }
            }
        }
        return sample();
    }

    private double descend(Letter letter, Real factor, double start) {
        double least = start;
        while (true) {
            chosen.merge(letter, factor, Real::times);
            double next = misfit();
            if (Double.isNaN(next) || Double.isNaN(least) || next > least - 0.01) {
                chosen.merge(letter, factor, Real::over);
                return least;
            }
            least = next;
        }
    }
}
