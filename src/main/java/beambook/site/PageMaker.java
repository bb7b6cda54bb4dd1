package beambook.site;

import beambook.document.Document;
import beambook.document.Variant;
import beambook.problem.Kinds;
import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import beambook.site.course.VariantTable;
import beambook.site.index.Digest;
import beambook.site.output.Addresses;
import beambook.site.output.Output;
import beambook.site.page.Kind;
import beambook.site.page.Navigation;
import beambook.site.page.Page;
import beambook.site.page.Phrase;
import beambook.typeset.GlyphSheet;
import beambook.typeset.Macros;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Makes one page: solves its problem, writes the solution out, and typesets the author's text. */
final class PageMaker {
    private final Entry entry;
    private final PageContext context;
    private final Contents contents;
    private final Faults faults;
    private final Typography typography;
    private final PageLinks links;
    private final Anchors anchors = new Anchors();
    private final SolutionViews views;
    private final ProblemMaker problems;
    private ProblemMaker.Content content = ProblemMaker.Content.NONE;
    private Digest digest = Digest.NONE;
    private boolean linksToCases;

    PageMaker(Entry entry, PageContext context, Contents contents, Faults faults) {
        this(entry, context, contents, new GlyphSheet(), faults);
    }

    /** Pages whose formulas will stand in one document must be made on one glyph sheet. */
    PageMaker(Entry entry, PageContext context, Contents contents, GlyphSheet glyphs, Faults faults) {
        this.entry = entry;
        this.context = context;
        this.contents = contents;
        this.faults = faults;
        this.typography = new Typography(
                entry.settings(),
                Macros.of(context.settings().macros()),
                entry.source() != null && entry.source().outline().bending(),
                glyphs);
        this.links = new PageLinks(context.targets(), entry.address(), faults::add);
        this.views = new SolutionViews(typography, anchors, this::caseHref);
        this.problems = new ProblemMaker(entry, context, typography, links, anchors, views, faults);
    }

    /** The page. If faults were noted, parts of it are missing. */
    Page page() {
        Source source = entry.source();
        if (source == null) {
            return page(entry.kind(), typography.title(entry.title()));
        }
        content = problems.own(source, title(source));
        return page(entry.kind(), line(title(source), source.document().text()));
    }

    /** In place of {@link #page()}: the page of one of the problem's variants. */
    Page variant(List<Variant> all, int index) {
        Source source = Objects.requireNonNull(entry.source());
        content = problems.variant(source, title(source), all, index);
        return page(
                Kind.VARIANT,
                subtitled(
                        source, words("teaching.variant") + " " + all.get(index).number()));
    }

    /** In place of {@link #page()}: the answer key of the problem's variants. */
    Page key(VariantTable table) {
        Source source = Objects.requireNonNull(entry.source());
        content = problems.key(source, table);
        return page(Kind.KEY, subtitled(source, words("teaching.key")));
    }

    /** After {@link #page()}: makes the pages of the problem's variants, and its key. */
    void annexes(BiConsumer<String, Page> pages, Output files) {
        if (!content.variants().isEmpty()) {
            linksToCases |= new VariantPages(entry, context, contents, content.variants(), faults).write(pages, files);
        }
    }

    /** What the page that was made holds, and its answers even if it withholds them. */
    ProblemMaker.Content content() {
        return content;
    }

    private String title(Source source) {
        return source.title().orElse(entry.title());
    }

    private Phrase subtitled(Source source, String more) {
        String title = title(source);
        return typography.title(title + (title.matches("(?s).*[.?!]") ? " " : ". ") + more);
    }

    private String words(String key) {
        return Kinds.messages(entry.settings().language()).words(key);
    }

    private Page.Credits credits() {
        boolean front = entry.kind() == Kind.CONTENTS;
        String author = front ? context.settings().author() : "";
        String description = front ? context.settings().description() : "";
        if (entry.source() == null) {
            return new Page.Credits(Phrase.EMPTY, List.of(), author, description);
        }
        Document document = entry.source().document();
        return new Page.Credits(
                line(document.source(), document.text()),
                document.tags(),
                author,
                document.description().isEmpty() ? description : document.description());
    }

    private Page page(Kind kind, Phrase title) {
        Page.Cases cases = entry.kind() == Kind.CASES ? context.appendix().cases(entry, views) : null;
        Phrase book = typography.title(contents.front().title());
        Navigation navigation = new Navigator(entry, contents, typography).navigation();
        Page page = new Page(
                kind,
                entry.settings().language().code(),
                book,
                entry.number(),
                title,
                navigation,
                content.prose().statement(),
                content.prose().remarks(),
                content.problem(),
                cases,
                credits(),
                typography.glyphs());
        digest = kind == entry.kind() ? Digest.of(page, content.methods()) : Digest.NONE;
        return page;
    }

    /** To be taken after {@link #page()}. */
    Made made() {
        Source source = entry.source();
        boolean solutionMissing = source != null
                && content.problem() == null
                && (source.document().problem() != null || source.document().hasErrors());
        return new Made(
                entry,
                solutionMissing ? null : anchors.all(),
                links.fragments(),
                linksToCases,
                content.attachments(),
                digest);
    }

    private Phrase line(String words, SourceText file) {
        return typography.title(words, Typography.within(file, words), faults);
    }

    private String caseHref(String anchor) {
        linksToCases = true;
        String address = context.appendix().citedBy(entry);
        return Addresses.relative(entry.address(), address) + "#" + Addresses.encode(anchor);
    }
}
