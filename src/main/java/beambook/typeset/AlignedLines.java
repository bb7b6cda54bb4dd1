package beambook.typeset;

import java.util.ArrayList;
import java.util.List;

/** Lines that start under each other to the right of a head, spaced as TeX's {@code aligned} is in an author's formula. */
record AlignedLines(SetLine head, List<SetLine> lines) implements Formula.Wording {
    /** In em, the height of the fraction bar, on which the lines are centred. */
    private static final double AXIS = 0.25;

    Formula formula() {

        double ascent = TableAtom.ASCENT * Environment.LINES.spread();
        double[] baselines = new double[lines.size()];
        double width = 0;
        double y = -TableParser.EQUATION_SKIP;
        for (int i = 0; i < baselines.length; i++) {
            SetLine line = lines.get(i);

            double height = Math.max(line.height(), i == 0 ? head.height() : 0) + TableAtom.CLEARANCE;
            double depth = Math.max(line.depth(), i == 0 ? head.depth() : 0) + TableAtom.CLEARANCE;
            baselines[i] = y + TableParser.EQUATION_SKIP + Math.max(ascent, height);
            y = baselines[i] + Math.max(Environment.LINES.spread() - ascent, depth);
            width = Math.max(width, line.width());
        }
        double origin = baselines.length == 1 ? baselines[0] : y / 2 + AXIS;
        List<Mark> marks = new ArrayList<>();
        head.draw(marks, 0, baselines[0] - origin);
        for (int i = 0; i < baselines.length; i++) {
            lines.get(i).draw(marks, head.width(), baselines[i] - origin);
        }
        return new Formula(this, new Formula.Drawing(head.width() + width, origin, y - origin, marks));
    }

    @Override
    public void writeTex(MarkupWriter out) {
        head.writeTex(out.add("\\begin{aligned}"));
        for (int i = 0; i < lines.size(); i++) {
            lines.get(i).writeTex(out.add(i == 0 ? "&amp;" : " \\\\ &amp;"));
        }
        out.add("\\end{aligned}");
    }

    @Override
    public void writeSpeech(MarkupWriter out, Speaker speaker) {
        int start = out.size();
        head.writeSpeech(out, speaker);
        for (int i = 0; i < lines.size(); i++) {
            lines.get(i).writeSpeech(out.add(i > 0 ? "; " : out.size() > start ? " " : ""), speaker);
        }
    }
}
