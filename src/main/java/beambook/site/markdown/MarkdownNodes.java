package beambook.site.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Walks Markdown trees. */
final class MarkdownNodes {
    private MarkdownNodes() {}

    /** Everything of one type under a node, in reading order; the tree may be changed while the list is read. */
    static <T extends Node> List<T> under(Node root, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Node node = root.getFirstChild(); node != null; node = following(node, root)) {
            if (type.isInstance(node)) {
                found.add(type.cast(node));
            }
        }
        return found;
    }

    private static @Nullable Node following(Node node, Node root) {
        if (node.getFirstChild() != null) {
            return node.getFirstChild();
        }
        Node at = node;
        while (!at.equals(root) && at.getNext() == null) {
            at = at.getParent();
        }
        return at.equals(root) ? null : at.getNext();
    }

    static boolean isInside(Node node, Class<? extends Node> type) {
        Node parent = node.getParent();
        return parent != null && (type.isInstance(parent) || isInside(parent, type));
    }

    /** The words under a node, without markup; a formula stays between dollar signs. */
    static String words(Node root) {
        StringBuilder words = new StringBuilder();
        for (Node node : under(root, Node.class)) {
            if (node instanceof Text text) {
                words.append(text.getLiteral());
            } else if (node instanceof HtmlInline tag && !tag.getLiteral().startsWith("<!--")) {
                words.append(tag.getLiteral());
            } else if (node instanceof Code code) {
                words.append(code.getLiteral());
            } else if (node instanceof EmbeddedNode formula && formula.kind() != DelimitedSpan.Form.VALUE) {
                words.append('$').append(formula.content()).append('$');
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                words.append(' ');
            }
        }
        return FormulaBars.restore(words.toString()).strip();
    }

    /** Moves a node and all its later siblings to the end of another parent. */
    static void moveFrom(@Nullable Node first, Node parent) {
        Stream.iterate(first, Objects::nonNull, Node::getNext).toList().forEach(parent::appendChild);
    }
}
