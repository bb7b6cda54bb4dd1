package beambook.site.markdown;

import java.util.List;
import java.util.Set;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Takes formulas and inserted values out of a paragraph before emphasis and escapes can see them. */
final class EmbeddedParser implements InlineContentParser {
    static final InlineContentParserFactory FACTORY = new InlineContentParserFactory() {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$', '\\', '{');
        }

        @Override
        public InlineContentParser create() {
            return new EmbeddedParser();
        }
    };

    /** The paragraph from just before its first delimiter on; a parser serves one paragraph. */
    private @Nullable DelimiterScanner delimiters;

    private @Nullable Position visited;
    private int index;

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        Position here = scanner.position();
        if (delimiters == null) {
            String before = Character.isDigit(scanner.peekPreviousCodePoint()) ? "0" : " ";
            while (scanner.hasNext()) {
                scanner.next();
            }
            delimiters = new DelimiterScanner(
                    before + scanner.getSource(here, scanner.position()).getContent());
            scanner.setPosition(here);
            index = 1;
        } else {
            index += scanner.getSource(visited, here).getContent().length();
        }
        visited = here;
        DelimitedSpan found = delimiters.at(index);
        if (found == null) {
            return ParsedInline.none();
        }
        Position from = skip(scanner, found.from() - found.start());
        SourceLines content = scanner.getSource(from, skip(scanner, found.to() - found.from()));
        List<SourceSpan> lines = content.getSourceSpans().stream()
                .filter(span -> span.getLength() > 0)
                .toList();
        EmbeddedNode node = new EmbeddedNode(found.kind(), FormulaBars.restore(content.getContent()), lines);
        return ParsedInline.of(node, skip(scanner, found.end() - found.to()));
    }

    private static Position skip(Scanner scanner, int characters) {
        for (int i = 0; i < characters; i++) {
            scanner.next();
        }
        return scanner.position();
    }
}
