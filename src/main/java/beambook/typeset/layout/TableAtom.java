package beambook.typeset.layout;

import beambook.typeset.tree.MathNode;
import beambook.typeset.tree.MathNode.Gap;
import beambook.typeset.tree.MathNode.Line;
import java.util.ArrayList;
import java.util.List;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXEnvironment;

/** Sets a table. The library's own has no extra space after a line, and no gap between the columns of cases. */
public final class TableAtom extends Atom {
    /** The part of a line's spread that is above its baseline. */
    public static final double ASCENT = 0.7;

    /** Keeps tall cells, such as fractions, from touching the next line. */
    public static final double CLEARANCE = 0.08;

    private static final double RULE_PITCH = 0.2;

    private final MathNode.Table table;

    TableAtom(MathNode.Table table) {
        this.table = table;
    }

    @Override
    public Box createBox(TeXEnvironment environment) {
        int count = table.lines().size();
        List<List<Box>> boxes = new ArrayList<>();
        double[] widths = new double[table.alignment().length()];
        double[] tops = new double[count];
        double[] baselines = new double[count];
        double y = 0;
        for (int i = 0; i < count; i++) {
            Line line = table.lines().get(i);
            List<Box> cells = new ArrayList<>();
            double spread = line.cells().isEmpty() ? 0 : table.spread();
            double height = ASCENT * spread;
            double depth = spread - height;
            for (MathNode cell : line.cells()) {
                Box box = AtomLayout.row(cell).createBox(environment);
                widths[cells.size()] = Math.max(widths[cells.size()], box.getWidth());
                height = Math.max(height, box.getHeight() + CLEARANCE);
                depth = Math.max(depth, box.getDepth() + CLEARANCE);
                cells.add(box);
            }
            boxes.add(cells);
            tops[i] = y;
            baselines[i] = y + thickness(line.rulesAbove()) + height;
            y = baselines[i] + depth + (i < count - 1 ? line.skipBelow() : 0);
        }
        double origin =
                switch (table.baseline()) {
                    case 't' -> baselines[0];
                    case 'b' -> baselines[count - 1];
                    default -> y / 2 + environment.getTeXFont().getAxisHeight(environment.getStyle());
                };
        double[] lefts = lefts(widths);
        PlacementBox collage = new PlacementBox(lefts[widths.length], origin, y - origin);
        for (int i = 0; i < count; i++) {
            placeCells(collage, boxes.get(i), lefts, widths, baselines[i] - origin);
            for (int rule = 0; rule < table.lines().get(i).rulesAbove(); rule++) {
                collage.rectangle(0, tops[i] - origin + rule * RULE_PITCH, collage.getWidth(), PlacementBox.RULE);
            }
        }
        placeVerticalRules(collage, lefts);
        return collage;
    }

    private static double thickness(int rules) {
        return rules == 0 ? 0 : PlacementBox.RULE + (rules - 1) * RULE_PITCH;
    }

    private double span(int gap) {
        return table.gaps().get(gap).width() + thickness(table.gaps().get(gap).rules());
    }

    /** Where each column starts, and last where the table ends. */
    private double[] lefts(double[] widths) {
        double[] lefts = new double[widths.length + 1];
        lefts[0] = span(0);
        for (int column = 0; column < widths.length; column++) {
            lefts[column + 1] = lefts[column] + widths[column] + span(column + 1);
        }
        return lefts;
    }

    private void placeCells(PlacementBox collage, List<Box> cells, double[] lefts, double[] widths, double baseline) {
        for (int column = 0; column < cells.size(); column++) {
            Box box = cells.get(column);
            double slack = widths[column] - box.getWidth();
            double indent = slack * "lcr".indexOf(table.alignment().charAt(column)) / 2;
            collage.place(box, lefts[column] + indent, baseline);
        }
    }

    private void placeVerticalRules(PlacementBox collage, double[] lefts) {
        for (int i = 0; i < lefts.length; i++) {
            Gap gap = table.gaps().get(i);
            double before = i == 0 ? 0 : i == lefts.length - 1 ? gap.width() : gap.width() / 2;
            for (int rule = 0; rule < gap.rules(); rule++) {
                double x = lefts[i] - span(i) + before + rule * RULE_PITCH;
                collage.rectangle(x, -collage.getHeight(), PlacementBox.RULE, collage.getHeight() + collage.getDepth());
            }
        }
    }
}
