package beambook.kind.beam.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded statements of beams whose loads stand close together, on supports and on top of each other. */
public final class CrowdedBeams {
    private final Random random;
    private final boolean letters;
    private final int length;

    private CrowdedBeams(long seed, boolean letters, int length) {
        this.random = new Random(seed * 7919 + 13);
        this.letters = letters;
        this.length = length;
    }

    /** Front matter for a beam whose positions are multiples of its length over {@code divisions}. */
    public static String statement(long seed, boolean letters, int divisions, int loads) {
        return new CrowdedBeams(seed, letters, divisions).statement(loads);
    }

    private String statement(int loads) {
        List<Integer> inner = new ArrayList<>(IntStream.range(1, length).boxed().toList());
        Collections.shuffle(inner, random);
        List<String> supports = new ArrayList<>();
        int hinge = -1;
        switch (random.nextInt(5)) {
            case 0 -> supports.add(support("fixed", random.nextBoolean() ? 0 : length));
            case 1 ->
                supports.addAll(
                        List.of(support("pin", 0), support("roller", random.nextBoolean() ? length : inner.get(0))));
            case 2 ->
                supports.addAll(List.of(
                        support("pin", 0),
                        support(any("roller", "spring", "fixed"), inner.get(0)),
                        support("roller", length)));
            case 3 ->
                supports.addAll(List.of(
                        support("guided", random.nextBoolean() ? 0 : inner.get(0)),
                        support(any("pin", "spring", "fixed"), length)));
            default -> {
                supports.addAll(List.of(support("fixed", 0), support(any("roller", "spring", "fixed"), length)));
                hinge = inner.get(0);
            }
        }
        List<String> actions = new ArrayList<>();
        for (int i = 0; i < loads; i++) {
            actions.add(load(hinge));
        }
        String stiffness = letters ? "EI" : "8000 kN*m^2";
        return (letters ? "symbols: [" + (String.join("", actions).contains("F") ? "F, " : "") + "q, a]\n" : "")
                + "beam:\n  length: " + at(length)
                + "\n  supports: " + supports
                + (hinge < 0 ? "" : "\n  hinges: [" + at(hinge) + "]")
                + "\n  loads: " + actions
                + (random.nextInt(3) > 0
                        ? "\n  EI: " + stiffness
                        : "\n  segments: [{to: " + at(inner.get(1)) + ", EI: 2*" + stiffness + "}, {to: " + at(length)
                                + ", EI: " + stiffness + "}]");
    }

    private String support(String type, int place) {
        String extra = "";
        if (type.equals("spring")) {
            extra = ", stiffness: " + (letters ? "EI/a^3" : "1500 kN/m");
        } else if (!type.equals("guided") && random.nextInt(7) == 0) {
            extra = ", settlement: " + (letters ? "q a^4/EI" : "5 mm");
        } else if (type.equals("pin") && random.nextInt(4) == 0) {
            extra = ", rotational-stiffness: " + (letters ? "EI/a" : "4000 kN*m");
        }
        return "{type: " + type + ", at: " + at(place) + extra + "}";
    }

    private String load(int hinge) {
        int place = random.nextInt(length + 1);
        int kind = random.nextInt(5);
        String way = random.nextInt(5) == 0 ? ", direction: up}" : "}";
        if (kind == 0 && place != hinge) {
            return "{moment: " + size("q a^2", "kN*m") + ", at: " + at(place) + ", direction: "
                    + any("clockwise", "counterclockwise") + "}";
        }
        if (kind <= 2) {
            return "{force: " + size(any("q a", "q a", "F"), "kN") + ", at: " + at(place) + way;
        }
        int from = random.nextInt(length);
        String peak = size("q", "kN/m");
        String intensity = any(peak, peak, peak, "[0, " + peak + "]", "[" + peak + ", " + size("q", "kN/m") + "]");
        return "{distributed: " + intensity + ", from: " + at(from) + ", to: "
                + at(from + 1 + random.nextInt(length - from)) + way;
    }

    private String size(String inLetters, String unit) {
        return letters
                ? (1 + random.nextInt(4)) + " " + inLetters
                : (2 + random.nextInt(24)) + any("", "", ".5") + " " + unit;
    }

    private String at(int place) {
        return place == 0 ? "0" : place + (letters ? "a" : " m");
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
