package beambook.kind.tie;

import beambook.algebra.Chain;
import beambook.draw.Canvas;
import beambook.draw.FigureRow;
import beambook.draw.FigureScale;
import beambook.draw.Panel;
import beambook.draw.geometry.PageVector;
import beambook.draw.member.MemberPainter;
import beambook.draw.member.MemberScheme;
import beambook.draw.member.NodePainter;
import beambook.draw.symbol.SupportShape;
import beambook.draw.symbol.SupportSymbol;
import beambook.text.Text;
import java.util.List;

/** A tie that hangs from a ceiling, with its force at the lower end. */
record TiePanel(String description, Chain force) implements Panel {
    @Override
    public List<FigureRow> paint(FigureScale scale) {
        Canvas canvas = scale.freeCanvas();
        PageVector top = new PageVector(0, -150);
        new MemberPainter(canvas.along(top, PageVector.ORIGIN), MemberScheme.line(Text.EMPTY, List.of())).body();
        new NodePainter(canvas, top, List.of(PageVector.ORIGIN))
                .support(SupportSymbol.of(SupportShape.FIXED), PageVector.UP);
        new NodePainter(canvas, PageVector.ORIGIN, List.of(top)).force(PageVector.DOWN, force, false);
        canvas.settle();
        return List.of(new FigureRow(canvas));
    }
}
