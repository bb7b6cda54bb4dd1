package beambook.site.pdf;

import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.extend.ReplacedElement;
import com.openhtmltopdf.extend.ReplacedElementFactory;
import com.openhtmltopdf.extend.UserAgentCallback;
import com.openhtmltopdf.layout.Layer;
import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxReplacedElement;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Gives each picture one unbreakable box in the layout, shrunk if the page is too small, and draws it there. */
final class PicturePlacer implements ReplacedElementFactory {
    /** The graphics state under which a tint lets the lines beneath it show. */
    static final String TINT = "tint";

    private static final String NUMBER = "data-picture";

    /** Of the page's height; the rest is for a caption. */
    private static final double TALLEST = 0.88;

    private final List<PdfPicture> pictures = new ArrayList<>();
    private final Map<PDPage, ContentOperators> layers = new LinkedHashMap<>();
    private @Nullable PageBox page;

    /** The element that stands for a picture in the text. */
    org.jsoup.nodes.Element standIn(PdfPicture picture) {
        pictures.add(picture);
        return new org.jsoup.nodes.Element("img").attr(NUMBER, Integer.toString(pictures.size() - 1));
    }

    /** In em; zero for anything but a picture. */
    double width(org.jsoup.nodes.Element element) {
        return element.hasAttr(NUMBER)
                ? pictures.get(Integer.parseInt(element.attr(NUMBER))).width()
                : 0;
    }

    @Override
    public boolean isReplacedElement(@Nullable Element element) {
        return element != null && element.hasAttribute(NUMBER);
    }

    @Override
    public @Nullable ReplacedElement createReplacedElement(
            LayoutContext context, BlockBox box, UserAgentCallback agent, int cssWidth, int cssHeight) {
        if (!isReplacedElement(box.getElement())) {
            return null;
        }
        if (page == null) {
            page = Layer.createPageBox(context, "right");
        }
        PdfPicture picture = pictures.get(Integer.parseInt(box.getElement().getAttribute(NUMBER)));
        double em = cssWidth > 0 ? cssWidth / picture.width() : box.getStyle().getFont(context).size;
        em = Math.min(em, room(box, page.getContentWidth(context)) / picture.width());
        em = Math.min(em, TALLEST * page.getContentHeight(context) / picture.height());
        return new Placed(picture, em);
    }

    /** A table's cell takes its width from its content, so the room is that of the block around the table. */
    private static double room(Box box, double page) {
        double room = page;
        double share = 1;
        for (Box around = box.getContainingBlock(); around != null; around = around.getParent()) {
            if (around.getStyle().isTable()) {
                room = page;
                share = 0.86;
            } else if (around.getContentWidth() > 0 && around instanceof BlockBox) {
                room = Math.min(room, around.getContentWidth());
            }
        }
        return room * share;
    }

    /** Adds the pictures to their pages, once the text is there. */
    void draw(PDDocument document) throws IOException {
        PDExtendedGraphicsState tint = new PDExtendedGraphicsState();
        tint.setBlendMode(BlendMode.MULTIPLY);
        for (Map.Entry<PDPage, ContentOperators> layer : layers.entrySet()) {
            List<PDStream> streams = new ArrayList<>();
            layer.getKey().getContentStreams().forEachRemaining(streams::add);
            streams.add(new PDStream(layer.getValue().stream(document)));
            layer.getKey().setContents(streams);
            layer.getKey().getResources().put(COSName.getPDFName(TINT), tint);
        }
    }

    private final class Placed implements PdfBoxReplacedElement {
        private final PdfPicture picture;
        private final double em;
        private final Point location = new Point();

        Placed(PdfPicture picture, double em) {
            this.picture = picture;
            this.em = em;
        }

        @Override
        public void paint(RenderingContext context, PdfBoxOutputDevice device, BlockBox box) {
            PageBox sheet = context.getPage();
            Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
            double left = area.x + sheet.getMarginBorderPadding(context, CalculatedStyle.LEFT);
            double top = area.y - sheet.getPaintingTop() + sheet.getMarginBorderPadding(context, CalculatedStyle.TOP);
            double dots = device.getDotsPerPoint();
            double height = picture.height() * em;
            layers.computeIfAbsent(device.getPage(), key -> new ContentOperators())
                    .add("q")
                    .add(
                            "cm",
                            picture.width() * em / dots,
                            0,
                            0,
                            height / dots,
                            left / dots,
                            (sheet.getHeight(context) - top - height) / dots)
                    .add(picture.operators() + "Q");
            picture.objects()
                    .forEach((name, object) -> device.getPage().getResources().put(COSName.getPDFName(name), object));
        }

        @Override
        public int getIntrinsicWidth() {
            return Math.max(1, (int) (picture.width() * em));
        }

        @Override
        public int getIntrinsicHeight() {
            return Math.max(1, (int) (picture.height() * em));
        }

        @Override
        public boolean hasBaseline() {
            return true;
        }

        @Override
        public int getBaseline() {
            return (int) Math.round((picture.height() - picture.depth()) * em);
        }

        @Override
        public Point getLocation() {
            return location;
        }

        @Override
        public void setLocation(int x, int y) {
            location.setLocation(x, y);
        }

        @Override
        public boolean isRequiresInteractivePaint() {
            return false;
        }

        @Override
        public void detach(LayoutContext context) {}
    }
}
