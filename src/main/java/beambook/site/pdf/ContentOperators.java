package beambook.site.pdf;

import beambook.typeset.markup.SvgNotation;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** A piece of a PDF's content stream. Unlike PDFBox's own writer, it can be made before its page is known. */
final class ContentOperators {
    private final StringBuilder text = new StringBuilder();

    /** Writes the operands, then the operator. */
    ContentOperators add(String operator, double... operands) {
        for (double operand : operands) {
            text.append(SvgNotation.decimal(operand, Math.abs(operand) < 2 ? 8 : 2))
                    .append(' ');
        }
        text.append(operator).append('\n');
        return this;
    }

    ContentOperators transform(AffineTransform transform) {
        double[] matrix = new double[6];
        transform.getMatrix(matrix);
        return transform.isIdentity() ? this : add("cm", matrix);
    }

    ContentOperators path(Shape shape) {
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> add("m", p[0], p[1]);
                case PathIterator.SEG_LINETO -> add("l", p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    add(
                            "c",
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> add("c", p);
                default -> add("h");
            }
            int end = kind == PathIterator.SEG_QUADTO ? 2 : kind == PathIterator.SEG_CUBICTO ? 4 : 0;
            x = p[end];
            y = p[end + 1];
        }
        return this;
    }

    COSStream stream(PDDocument document) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(toString().getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
