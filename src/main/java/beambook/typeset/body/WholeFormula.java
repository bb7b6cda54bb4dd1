package beambook.typeset.body;

import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.glyph.MarkedBox;
import beambook.typeset.markup.MarkupWriter;
import beambook.typeset.speech.FormulaSpeaker;
import beambook.typeset.tree.MathNode;

/** TeX that was parsed and laid out in one piece. It refers to glyphs alone, so it can be shown under any sheet that has them. */
public record WholeFormula(String tex, MathNode meaning, MarkedBox box) implements FormulaBody {
    @Override
    public double width() {
        return box.width();
    }

    @Override
    public double height() {
        return box.height();
    }

    @Override
    public double depth() {
        return box.depth();
    }

    @Override
    public String speech(FormulaSpeaker speaker) {
        return speaker.say(meaning);
    }

    @Override
    public void draw(MarkupWriter out, GlyphSheet sheet) {
        sheet.write(box.marks(), out);
    }
}
