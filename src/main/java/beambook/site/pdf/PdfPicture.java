package beambook.site.pdf;

import java.util.Map;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;

/**
 * A formula, a figure or an image, ready to be placed. Lengths are in em.
 *
 * @param height from its bottom to its top
 * @param depth how far its bottom lies below the baseline
 * @param operators PDF operators that draw it in the unit square
 * @param objects the forms and images that the operators name
 */
record PdfPicture(double width, double height, double depth, String operators, Map<String, PDXObject> objects) {}
