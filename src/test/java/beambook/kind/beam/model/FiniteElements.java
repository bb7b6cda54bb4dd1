package beambook.kind.beam.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Hermite beam elements in doubles, which are exact at the nodes. This takes plain numbers and shares no code with the
 * product. Up and counterclockwise are positive.
 */
final class FiniteElements {
    private final double[] nodes;
    private final int[] leftSlope;
    private final int[] rightSlope;
    private final double[][] stiffness;
    private final double[] forces;
    private final Map<Integer, Double> prescribed = new HashMap<>();
    private final double[] springs;
    private final double[] springBases;
    private double[] displacements = {};

    /** Freedom i is the deflection of node i; a hinge has a slope for each side. */
    FiniteElements(double[] nodes, Set<Integer> hinges) {
        this.nodes = nodes.clone();
        leftSlope = new int[nodes.length];
        rightSlope = new int[nodes.length];
        int count = nodes.length;
        for (int node = 0; node < nodes.length; node++) {
            leftSlope[node] = count++;
            rightSlope[node] = hinges.contains(node) ? count++ : leftSlope[node];
        }
        stiffness = new double[count][count];
        forces = new double[count];
        springs = new double[count];
        springBases = new double[count];
    }

    int slope(int node, boolean left) {
        return left ? leftSlope[node] : rightSlope[node];
    }

    private int[] freedoms(int element) {
        return new int[] {element, rightSlope[element], element + 1, leftSlope[element + 1]};
    }

    void element(int element, double rigidity) {
        double h = nodes[element + 1] - nodes[element];
        double[][] local = {
            {12, 6 * h, -12, 6 * h},
            {6 * h, 4 * h * h, -6 * h, 2 * h * h},
            {-12, -6 * h, 12, -6 * h},
            {6 * h, 2 * h * h, -6 * h, 4 * h * h}
        };
        int[] at = freedoms(element);
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                stiffness[at[i]][at[j]] += rigidity * local[i][j] / (h * h * h);
            }
        }
    }

    void distributed(int element, double start, double end) {
        double h = nodes[element + 1] - nodes[element];
        int[] at = freedoms(element);
        forces[at[0]] += h * (7 * start + 3 * end) / 20;
        forces[at[1]] += h * h * (3 * start + 2 * end) / 60;
        forces[at[2]] += h * (3 * start + 7 * end) / 20;
        forces[at[3]] -= h * h * (2 * start + 3 * end) / 60;
    }

    void load(int freedom, double value) {
        forces[freedom] += value;
    }

    void hold(int freedom, double displacement) {
        prescribed.put(freedom, displacement);
    }

    void spring(int freedom, double rate, double base) {
        springs[freedom] = rate;
        springBases[freedom] = base;
    }

    void solve() {
        int count = forces.length;
        double[][] rows = new double[count][count + 1];
        for (int i = 0; i < count; i++) {
            if (prescribed.containsKey(i)) {
                rows[i][i] = 1;
                rows[i][count] = prescribed.get(i);
            } else {
                System.arraycopy(stiffness[i], 0, rows[i], 0, count);
                rows[i][i] += springs[i];
                rows[i][count] = forces[i] + springs[i] * springBases[i];
            }
        }
        // Positive definite apart from the unit rows, so no pivoting is needed.
        for (int pivot = 0; pivot < count; pivot++) {
            for (int row = 0; row < count; row++) {
                double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (int column = 0; column <= count; column++) {
                    rows[row][column] -= factor * rows[pivot][column];
                }
            }
        }
        displacements = IntStream.range(0, count)
                .mapToDouble(i -> rows[i][count] / rows[i][i])
                .toArray();
    }

    double displacement(int freedom) {
        return displacements[freedom];
    }

    double reaction(int freedom) {
        return IntStream.range(0, forces.length)
                        .mapToDouble(j -> stiffness[freedom][j] * displacements[j])
                        .sum()
                - forces[freedom];
    }
}
