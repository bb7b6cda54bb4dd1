package beambook.site.markdown;

import java.util.List;
import org.commonmark.node.CustomNode;
import org.commonmark.node.SourceSpan;

/** A formula or an inserted value in the tree of a Markdown text. */
final class EmbeddedNode extends CustomNode {
    private final DelimitedSpan.Form kind;
    private final String content;
    private final List<SourceSpan> lines;

    EmbeddedNode(DelimitedSpan.Form kind, String content, List<SourceSpan> lines) {
        this.kind = kind;
        this.content = content;
        this.lines = lines;
    }

    DelimitedSpan.Form kind() {
        return kind;
    }

    /** Without the space around it, unless a backslash has made the last space a command. */
    String content() {
        String bare = content.strip();
        return bare.endsWith("\\") ? content.stripLeading() : bare;
    }

    /** Where a character of {@link #content()} stands in the Markdown; lines of a quote or a list have lost their prefixes. */
    SourceSpan place(int offset) {
        if (lines.isEmpty()) {
            return getSourceSpans().get(0);
        }
        int at = Math.min(offset + content.length() - content.stripLeading().length(), content.length());
        int lineStart = content.lastIndexOf('\n', at - 1) + 1;
        long filledBefore = content.substring(0, lineStart)
                .lines()
                .filter(line -> !line.isEmpty())
                .count();
        SourceSpan line = lines.get((int) Math.min(filledBefore, lines.size() - 1));
        return line.subSpan(Math.min(at - lineStart, line.getLength()));
    }
}
