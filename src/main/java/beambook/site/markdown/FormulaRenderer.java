package beambook.site.markdown;

import beambook.site.markdown.MarkdownSurroundings.Image;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlWriter;

/** Writes typeset formulas together with the punctuation that touches them. */
final class FormulaRenderer implements NodeRenderer {
    /** A formula's image, and the text that must stay on its line. */
    record Tied(String before, Image image, String after) {
        /** Takes that text away from the formula's neighbours. */
        static Tied of(EmbeddedNode formula, Image image) {
            boolean display = formula.kind() == DelimitedSpan.Form.DISPLAY;
            String before = "";
            String after = "";
            if (!display && formula.getPrevious() instanceof Text text) {
                int cut = text.getLiteral().length() - TiedPunctuation.trailing(text.getLiteral());
                before = text.getLiteral().substring(cut);
                text.setLiteral(text.getLiteral().substring(0, cut));
            }
            if (formula.getNext() instanceof Text text
                    && (!display || text.getLiteral().matches("(?s)[.,;].*"))) {
                int cut = display ? 1 : TiedPunctuation.leading(text.getLiteral());
                after = text.getLiteral().substring(0, cut);
                text.setLiteral(text.getLiteral().substring(cut));
            }
            return new Tied(before, image, after);
        }
    }

    private final HtmlWriter html;
    private final Map<Node, Tied> formulas;

    FormulaRenderer(HtmlNodeRendererContext context, Map<Node, Tied> formulas) {
        this.html = context.getWriter();
        this.formulas = formulas;
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        return Set.of(EmbeddedNode.class);
    }

    @Override
    public void render(Node node) {
        Tied formula = Objects.requireNonNull(formulas.get(node));
        if (((EmbeddedNode) node).kind() == DelimitedSpan.Form.DISPLAY) {
            html.tag("span", Map.of("class", "equation"));
            Map<String, String> box = new TreeMap<>(Map.of("class", "formula"));
            box.put("style", "--width:" + formula.image().width());
            write(formula, box);
            html.tag("/span");
        } else if (formula.before().isEmpty() && formula.after().isEmpty()) {
            html.raw(formula.image().svg().markup());
        } else {
            write(formula, Map.of("class", "tied"));
        }
    }

    private void write(Tied formula, Map<String, String> attributes) {
        html.tag("span", attributes);
        html.text(formula.before());
        html.raw(formula.image().svg().markup());
        html.text(formula.after());
        html.tag("/span");
    }
}
