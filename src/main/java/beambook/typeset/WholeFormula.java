package beambook.typeset;

/** TeX that was parsed and laid out in one piece. It refers to glyphs alone, so it can be shown under any sheet that has them. */
record WholeFormula(String tex, Node meaning, MarkedBox box) implements FormulaBody {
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
    public String speech(Speaker speaker) {
        return speaker.say(meaning);
    }

    @Override
    public void draw(MarkupWriter out, GlyphSheet sheet) {
        sheet.write(box.marks(), out);
    }
}
