package beambook.draw;

import beambook.draw.geometry.PageBox;
import beambook.draw.geometry.PageLine;
import beambook.draw.geometry.PageVector;
import beambook.draw.label.Callout;
import beambook.draw.label.Label;
import beambook.draw.label.Lettering;
import beambook.draw.pen.Ink;
import beambook.draw.pen.PenPath;
import beambook.draw.pen.TracedPath;
import beambook.typeset.print.TexPrinter;

/**
 * What a painter draws on, seen along a line. Places, directions and boxes are in that {@linkplain PageLine line's own
 * coordinates}, so a painter that is written for a level line draws along any. Only labels do not turn with it.
 *
 * <p>The canvases that {@link #along} and {@link #at} give share one drawing, which grows to hold all that is drawn.
 * Draw every line first, and {@link #settle()} last, so that each label keeps clear of them all.
 */
public final class Canvas {
    private final CanvasLayers layers;
    private final PageLine line;
    private final Lettering lettering;

    Canvas(CanvasLayers layers, PageLine line, TexPrinter printer) {
        this.layers = layers;
        this.line = line;
        this.lettering = new Lettering(printer, line.direction());
    }

    /** The same drawing, seen along the line between two places. */
    public Canvas along(PageVector from, PageVector to) {
        return seen(PageLine.between(line.toPage(from), line.toPage(to)));
    }

    /** The same drawing, seen from a place, with x in a direction. */
    public Canvas at(PageVector place, PageVector direction) {
        return seen(new PageLine(line.toPage(place), line.directionOnPage(direction), 0));
    }

    /** The same drawing, seen from a place as the reader sees it: for what must not turn with the line. */
    public Canvas uprightAt(PageVector place) {
        return seen(new PageLine(line.toPage(place), PageVector.RIGHT, 0));
    }

    private Canvas seen(PageLine other) {
        return new Canvas(layers, other, lettering.printer());
    }

    public PageLine line() {
        return line;
    }

    /** The x of a position, which is a share of the line's length. */
    public double x(double position) {
        return position * line.length();
    }

    /** Makes the labels for this canvas. */
    public Lettering lettering() {
        return lettering;
    }

    /** Draws an outline that labels keep off. */
    public void draw(Ink ink, PenPath path) {
        TracedPath traced = path.tracedAlong(line);
        traced.addTo(layers.placer().lines());
        layers.paint(ink, traced);
    }

    /** Draws an outline that labels may cover. */
    public void paint(Ink ink, PenPath path) {
        layers.paint(ink, path.tracedAlong(line));
    }

    public void line(Ink ink, PageVector from, PageVector to) {
        draw(ink, PenPath.through(from, to));
    }

    /** Draws a stroke of the ground's hatching, which is the one thin line that a thumbnail keeps. */
    public void ground(PageVector from, PageVector to) {
        line(Ink.THIN, from, to);
        layers.ground(PenPath.through(from, to).tracedAlong(line));
    }

    /** Keeps labels out of a box. */
    public void reserve(PageBox box) {
        layers.placer().lines().add(line, box);
    }

    /** Keeps labels off a line. */
    public void reserve(PageVector from, PageVector to) {
        layers.placer().lines().add(line.toPage(from), line.toPage(to));
    }

    /** Draws a line square to the canvas's own, from one y to another. It breaks where a label stands on it. */
    public void across(Ink ink, double x, double from, double to) {
        layers.yielding(ink, line.toPage(new PageVector(x, from)), line.toPage(new PageVector(x, to)));
    }

    /** Draws such a line of hatching, which labels would rather not stand on. */
    public void hatch(double x, double from, double to) {
        across(Ink.HATCH, x, from, to);
        layers.placer().shading().add(line.toPage(new PageVector(x, from)), line.toPage(new PageVector(x, to)));
    }

    /** Asks for a label; it gets its place at the next {@link #settle()}. */
    public void label(Callout callout) {
        layers.ask(callout.onPage(line));
    }

    /** Writes a label exactly here. */
    public void write(Label label, PageBox box) {
        layers.write(label.onPage(), label.covers(line, box));
    }

    /** Whether a label here would be clear of all lines, and further than usual from other labels by {@code air}. */
    public boolean hasRoom(Label label, PageBox box, double air) {
        PageBox covered = label.covers(line, box);
        return layers.placer().isFree(covered) && layers.placer().isUnwritten(covered.grown(air));
    }

    /** Whether no line and no label is near a box. On an inclined line it errs towards no. */
    public boolean isFree(PageBox box) {
        return layers.placer().isFree(line.toPage(box));
    }

    /** Whether no label is near a box. On an inclined line it errs towards no. */
    public boolean isUnwritten(PageBox box) {
        return layers.placer().isUnwritten(line.toPage(box));
    }

    /** Places the waiting labels, of every line of the drawing, among all that has been drawn so far. */
    public void settle() {
        layers.settle();
    }

    /** A box that holds the whole drawing so far, and the page's origin. */
    public PageBox bounds() {
        return line.toOwn(layers.bounds());
    }

    CanvasLayers layers() {
        return layers;
    }
}
